import type { Topic } from '../topic.js';

/** What a catalog change did to a draft, and why a step on one is refused. */
export const drafts = {
  'notice.optionRetired': {
    en: '{option} has been retired.',
    de: '{option} wurde aus dem Sortiment genommen.',
    fr: '{option} ne fait plus partie de la gamme.',
    es: '{option} se ha retirado del catálogo.',
  },
  'notice.optionRemoved': {
    en: '{option} is no longer offered.',
    de: '{option} wird nicht mehr angeboten.',
    fr: '{option} n’est plus au catalogue.',
    es: '{option} ya no se ofrece.',
  },
  'notice.needsChoice': {
    en: '{product} now needs another choice.',
    de: 'Für {product} ist jetzt eine weitere Auswahl nötig.',
    fr: '{product} demande maintenant un choix de plus.',
    es: '{product} necesita ahora otra elección.',
  },
  'notice.rulesChanged': {
    en: 'The rules have changed. {conflict}',
    de: 'Die Regeln haben sich geändert. {conflict}',
    fr: 'Les règles ont changé. {conflict}',
    es: 'Las reglas han cambiado. {conflict}',
  },
  'notice.inputRemoved': {
    en: '{product} no longer takes "{input}".',
    de: '{product} hat das Feld „{input}“ nicht mehr.',
    fr: '{product} n’a plus de champ «\u00a0{input}\u00a0».',
    es: '{product} ya no tiene el campo «{input}».',
  },
  'notice.currencyRemoved': {
    en: '{product} is no longer sold in {currency}.',
    de: '{product} wird nicht mehr in {currency} verkauft.',
    fr: '{product} ne se vend plus en {currency}.',
    es: '{product} ya no se vende en {currency}.',
  },
  'notice.priceUp': {
    en: 'The price has gone up.',
    de: 'Der Preis ist gestiegen.',
    fr: 'Le prix a augmenté.',
    es: 'El precio ha subido.',
  },
  'notice.priceDown': {
    en: 'The price has gone down.',
    de: 'Der Preis ist gesunken.',
    fr: 'Le prix a baissé.',
    es: 'El precio ha bajado.',
  },
  'notice.productRemoved': {
    en: 'The product "{product}" is no longer sold.',
    de: 'Das Produkt „{product}“ wird nicht mehr verkauft.',
    fr: 'Le produit «\u00a0{product}\u00a0» n’est plus en vente.',
    es: 'El producto «{product}» ya no se vende.',
  },
  'draft.unexpectedTotal': {
    en: 'The total is not the one that you expected.',
    de: 'Der Gesamtpreis ist nicht der erwartete.',
    fr: 'Le total n’est pas celui que vous attendiez.',
    es: 'El total no es el que esperaba.',
  },
  'draft.confirmed': {
    en: 'This configuration is confirmed, and can no longer change.',
    de: 'Diese Konfiguration ist bestätigt und lässt sich nicht mehr ändern.',
    fr: 'Cette configuration est confirmée et ne peut plus changer.',
    es: 'Esta configuración está confirmada y ya no puede cambiar.',
  },
  'draft.notSelected': {
    en: '{option} is not one of your choices.',
    de: '{option} gehört nicht zu Ihrer Auswahl.',
    fr: '{option} ne fait pas partie de vos choix.',
    es: '{option} no está entre sus elecciones.',
  },
  'draft.notSellable': {
    en: '{product} cannot be sold at the moment.',
    de: '{product} ist zurzeit nicht erhältlich.',
    fr: '{product} n’est pas en vente pour le moment.',
    es: '{product} no se puede vender por ahora.',
  },
  'draft.unknownVariant': {
    en: '{product} has no variant "{variant}".',
    de: '{product} hat keine Variante „{variant}“.',
    fr: '{product} n’a pas de variante «\u00a0{variant}\u00a0».',
    es: '{product} no tiene la variante «{variant}».',
  },
  'draft.missing': {
    en: 'There is no such configuration, or it has expired.',
    de: 'Diese Konfiguration gibt es nicht, oder sie ist abgelaufen.',
    fr: 'Cette configuration n’existe pas ou a expiré.',
    es: 'Esta configuración no existe o ha caducado.',
  },
  'draft.busy': {
    en: 'Too many changes to this configuration came at once. This one was not made.',
    de: 'Es kamen zu viele Änderungen auf einmal. Diese wurde nicht übernommen.',
    fr: 'Trop de modifications sont arrivées en même temps. Celle-ci n’a pas été faite.',
    es: 'Han llegado demasiados cambios a la vez. Este no se ha aplicado.',
  },
} as const satisfies Topic;
