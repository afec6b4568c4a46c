import type { Topic } from '../topic.js';

/** The numbers behind a reason. */
export const figures = {
  'figures.high': {
    en: '{exact, select, true {That comes to} other {That comes to at least}} {value}, and the limit is {limit}.',
    de: '{exact, select, true {Das ergibt} other {Das ergibt mindestens}} {value}, und die Grenze liegt bei {limit}.',
    fr: '{exact, select, true {Cela donne} other {Cela donne au moins}} {value}, et la limite est de {limit}.',
    es: '{exact, select, true {Eso da} other {Eso da al menos}} {value}, y el límite es {limit}.',
  },
  'figures.highStrict': {
    en: '{exact, select, true {That comes to} other {That comes to at least}} {value}, and must stay below {limit}.',
    de: '{exact, select, true {Das ergibt} other {Das ergibt mindestens}} {value} und muss unter {limit} bleiben.',
    fr: '{exact, select, true {Cela donne} other {Cela donne au moins}} {value}, et il faut rester sous {limit}.',
    es: '{exact, select, true {Eso da} other {Eso da al menos}} {value}, y debe ser menos de {limit}.',
  },
  'figures.low': {
    en: '{exact, select, true {That comes to} other {That comes to at most}} {value}, and it takes {limit}.',
    de: '{exact, select, true {Das ergibt} other {Das ergibt höchstens}} {value}, verlangt wird {limit}.',
    fr: '{exact, select, true {Cela donne} other {Cela donne au plus}} {value}, et il faut {limit}.',
    es: '{exact, select, true {Eso da} other {Eso da como máximo}} {value}, y se necesita {limit}.',
  },
  'figures.lowStrict': {
    en: '{exact, select, true {That comes to} other {That comes to at most}} {value}, and it takes more than {limit}.',
    de: '{exact, select, true {Das ergibt} other {Das ergibt höchstens}} {value}, verlangt wird mehr als {limit}.',
    fr: '{exact, select, true {Cela donne} other {Cela donne au plus}} {value}, et il faut plus de {limit}.',
    es: '{exact, select, true {Eso da} other {Eso da como máximo}} {value}, y se necesita más de {limit}.',
  },
  'figures.mismatch': {
    en: '{value} does not match {others}.',
    de: '{value} passt nicht zu {others}.',
    fr: '{value} ne correspond pas à {others}.',
    es: '{value} no coincide con {others}.',
  },
  'figures.youEntered': {
    en: 'You entered {entries}.',
    de: 'Sie haben {entries} angegeben.',
    fr: 'Vous avez saisi {entries}.',
    es: 'Ha indicado {entries}.',
  },
  'figures.units': {
    en: '{units, number} × {option}',
    de: '{units, number} × {option}',
    fr: '{units, number} × {option}',
    es: '{units, number} × {option}',
  },
  'figures.input': {
    en: '{value} for {input}',
    de: '{value} für {input}',
    fr: '{value} pour {input}',
    es: '{value} para {input}',
  },
} as const satisfies Topic;
