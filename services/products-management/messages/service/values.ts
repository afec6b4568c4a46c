import type { Topic } from '../topic.js';

/** What is wrong with the value of an input. */
export const values = {
  'input.missing': {
    en: '{name} must be filled in.',
    de: '{name} muss ausgefüllt werden.',
    fr: 'Le champ {name} doit être rempli.',
    es: 'Hay que rellenar {name}.',
  },
  'input.unknown': {
    en: '{product} has no input "{input}".',
    de: '{product} hat kein Feld „{input}“.',
    fr: '{product} n’a pas de champ «\u00a0{input}\u00a0».',
    es: '{product} no tiene el campo «{input}».',
  },
  'input.hidden': {
    en: '{name} does not apply to these choices.',
    de: '{name} entfällt bei dieser Auswahl.',
    fr: '{name} ne s’applique pas à ces choix.',
    es: '{name} no se aplica a estas elecciones.',
  },
  'quantity.range': {
    en: 'The quantity of {option} must be a whole number from {min, number} to {max, number}.',
    de: 'Die Anzahl von {option} muss eine ganze Zahl von {min, number} bis {max, number} sein.',
    fr: 'La quantité de {option} doit être un nombre entier de {min, number} à {max, number}.',
    es: 'La cantidad de {option} debe ser un número entero de {min, number} a {max, number}.',
  },
  'quantity.fixed': {
    en: 'The quantity of {option} is always {min, number}.',
    de: 'Die Anzahl von {option} ist immer {min, number}.',
    fr: 'La quantité de {option} est toujours de {min, number}.',
    es: 'La cantidad de {option} es siempre {min, number}.',
  },
  'quantity.notSelected': {
    en: '{option} has a quantity, but is not chosen.',
    de: 'Für {option} ist eine Anzahl angegeben, aber keine Auswahl.',
    fr: '{option} a une quantité, mais ne fait pas partie de vos choix.',
    es: '{option} tiene una cantidad, pero no está entre sus elecciones.',
  },
  'value.notAnId': {
    en: '{name} takes the id of one of its values, not a number.',
    de: '{name} erwartet die Kennung eines Werts, keine Zahl.',
    fr: '{name} attend l’identifiant d’une de ses valeurs, pas un nombre.',
    es: '{name} espera el identificador de uno de sus valores, no un número.',
  },
  'value.several': {
    en: '{name} takes one value, not {count, number}.',
    de: '{name} erlaubt einen Wert, nicht {count, number}.',
    fr: '{name} accepte une valeur, pas {count, number}.',
    es: '{name} admite un valor, no {count, number}.',
  },
  'value.unknown': {
    en: '{name} has no value {value}.',
    de: '{name} hat keinen Wert {value}.',
    fr: '{name} n’a pas de valeur {value}.',
    es: '{name} no tiene el valor {value}.',
  },
  'value.repeated': {
    en: '{name} takes each value once.',
    de: '{name} erlaubt jeden Wert nur einmal.',
    fr: '{name} accepte chaque valeur une seule fois.',
    es: '{name} admite cada valor una sola vez.',
  },
  'value.notANumber': {
    en: '{name} must be a number.',
    de: '{name} muss eine Zahl sein.',
    fr: '{name} doit être un nombre.',
    es: '{name} debe ser un número.',
  },
  'value.range': {
    en: '{name} must be between {min} and {max}.',
    de: '{name} muss zwischen {min} und {max} liegen.',
    fr: '{name} doit être entre {min} et {max}.',
    es: '{name} debe estar entre {min} y {max}.',
  },
  'value.step': {
    en: '{name} goes in steps of {step} from {min}.',
    de: '{name} geht ab {min} in Schritten von {step}.',
    fr: '{name} va par pas de {step} à partir de {min}.',
    es: '{name} va en pasos de {step} desde {min}.',
  },
  'value.notAText': {
    en: '{name} must be a text.',
    de: '{name} muss ein Text sein.',
    fr: '{name} doit être un texte.',
    es: '{name} debe ser un texto.',
  },
  'value.control': {
    en: '{name} cannot contain control characters.',
    de: '{name} darf keine Steuerzeichen enthalten.',
    fr: '{name} ne peut pas contenir de caractères de contrôle.',
    es: '{name} no puede contener caracteres de control.',
  },
  'value.tooShort': {
    en: '{name} needs at least {min, plural, one {# character} other {# characters}}, not {length, number}.',
    de: '{name} braucht mindestens {min, number} Zeichen, nicht {length, number}.',
    fr: '{name} demande au moins {min, plural, one {# caractère} other {# caractères}}, pas {length, number}.',
    es: '{name} necesita al menos {min, plural, one {# carácter} other {# caracteres}}, no {length, number}.',
  },
  'value.tooLong': {
    en: '{name} takes at most {max, plural, one {# character} other {# characters}}, not {length, number}.',
    de: '{name} erlaubt höchstens {max, number} Zeichen, nicht {length, number}.',
    fr: '{name} accepte au plus {max, plural, one {# caractère} other {# caractères}}, pas {length, number}.',
    es: '{name} admite como máximo {max, plural, one {# carácter} other {# caracteres}}, no {length, number}.',
  },
} as const satisfies Topic;
