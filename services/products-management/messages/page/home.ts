import type { Topic } from '../topic.js';

/** The labels of the service’s own page, around the element. */
export const home = {
  'home.brand': {
    en: 'Product configurator',
    de: 'Produktkonfigurator',
    fr: 'Configurateur de produits',
    es: 'Configurador de productos',
  },
  'home.api': {
    en: 'API reference',
    de: 'API-Referenz',
    fr: 'Référence de l’API',
    es: 'Referencia de la API',
  },
  'home.language': { en: 'Language', de: 'Sprache', fr: 'Langue', es: 'Idioma' },
  'home.title': {
    en: 'Build it your way, with no dead ends',
    de: 'Ganz nach Ihrem Wunsch, ohne Sackgassen',
    fr: 'Composez à votre goût, sans impasse',
    es: 'Hágalo a su manera, sin callejones sin salida',
  },
  'home.lead': {
    en: 'Pick a product and choose its options in any order. The rules and the price keep up with every click.',
    de: 'Wählen Sie ein Produkt und seine Optionen in beliebiger Reihenfolge. Regeln und Preis folgen jedem Klick.',
    fr: 'Choisissez un produit, puis ses options dans l’ordre qui vous plaît. Les règles et le prix suivent chaque clic.',
    es: 'Elija un producto y sus opciones en cualquier orden. Las reglas y el precio siguen cada clic.',
  },
  'home.configure': { en: 'Configure', de: 'Konfigurieren', fr: 'Configurer', es: 'Configurar' },
  'home.all': { en: 'All products', de: 'Alle Produkte', fr: 'Tous les produits', es: 'Todos los productos' },
  'home.search': {
    en: 'Search products',
    de: 'Produkte suchen',
    fr: 'Rechercher des produits',
    es: 'Buscar productos',
  },
  'home.noMatch': {
    en: 'No product matches',
    de: 'Kein Produkt passt',
    fr: 'Aucun produit ne correspond',
    es: 'Ningún producto coincide',
  },
  'home.empty': {
    en: 'There are no products yet',
    de: 'Es gibt noch keine Produkte',
    fr: 'Il n’y a pas encore de produits',
    es: 'Aún no hay productos',
  },
  'home.emptyAdvice': {
    en: 'Import a catalog with "configurator import" or in the admin console.',
    de: 'Importieren Sie einen Katalog mit „configurator import“ oder in der Verwaltungskonsole.',
    fr: 'Importez un catalogue avec «\u00a0configurator import\u00a0» ou dans la console d’administration.',
    es: 'Importe un catálogo con «configurator import» o en la consola de administración.',
  },
  'home.off': {
    en: 'This page is turned off',
    de: 'Diese Seite ist ausgeschaltet',
    fr: 'Cette page est désactivée',
    es: 'Esta página está desactivada',
  },
  'home.offAdvice': {
    en: 'To turn it on, set PAGE_TOKEN to a shopper token and restart the products service. Every visitor gets that token.',
    de: 'Zum Einschalten setzen Sie PAGE_TOKEN auf ein shopper-Token und starten den Produktdienst neu. Jeder Besucher erhält dieses Token.',
    fr: 'Pour l’activer, mettez un jeton shopper dans PAGE_TOKEN et redémarrez le service des produits. Chaque visiteur reçoit ce jeton.',
    es: 'Para activarla, ponga un token shopper en PAGE_TOKEN y reinicie el servicio de productos. Todos los visitantes reciben ese token.',
  },
  'home.noDeadEnds': {
    en: 'No dead ends',
    de: 'Keine Sackgassen',
    fr: 'Aucune impasse',
    es: 'Sin callejones sin salida',
  },
  'home.noDeadEndsText': {
    en: 'Every option on offer leads to a product that can be built. What a choice needs is added for you.',
    de: 'Jede angebotene Option führt zu einem Produkt, das sich bauen lässt. Was eine Auswahl braucht, wird ergänzt.',
    fr: 'Chaque option proposée mène à un produit réalisable. Ce qu’un choix nécessite est ajouté pour vous.',
    es: 'Cada opción que se ofrece lleva a un producto que se puede fabricar. Lo que una elección necesita se añade solo.',
  },
  'home.why': { en: 'It says why', de: 'Mit Begründung', fr: 'Il dit pourquoi', es: 'Explica el porqué' },
  'home.whyText': {
    en: 'Pick something that does not fit, and you see the reason and the smallest change that makes room.',
    de: 'Passt etwas nicht, sehen Sie den Grund und die kleinste Änderung, die Platz dafür schafft.',
    fr: 'Si un choix ne convient pas, vous voyez la raison et le plus petit changement qui le permet.',
    es: 'Si algo no encaja, verá el motivo y el menor cambio que lo hace posible.',
  },
  'home.prices': { en: 'Exact prices', de: 'Genaue Preise', fr: 'Des prix exacts', es: 'Precios exactos' },
  'home.pricesText': {
    en: 'Each option shows how it moves the price, with everything that it brings along.',
    de: 'Jede Option zeigt, wie sie den Preis ändert, mit allem, was sie mitbringt.',
    fr: 'Chaque option indique son effet sur le prix, avec tout ce qu’elle entraîne.',
    es: 'Cada opción muestra cómo cambia el precio, con todo lo que trae consigo.',
  },
} as const satisfies Topic;
