# yaml-language-server: $schema=../contracts/generated/catalog.schema.json
# Two e-bikes that share one catalog. Amounts are in cents, and the translations are a model's.
# A picture's fragment picks a colour, the long frame's place, or a close view of the same drawing.

format: 1

groups:
  - id: frame
    name: Frame
    description: The shape decides how you get on and what you can carry.
    translations:
      de: { name: Rahmen, description: 'Die Form bestimmt, wie Sie aufsteigen und was Sie transportieren.' }
      fr: { name: Cadre, description: La forme décide de la montée en selle et de ce que vous transportez. }
      es: { name: Cuadro, description: La forma decide cómo sube y qué puede llevar. }
    min: 1
    options:
      - id: step-through
        name: Step-through
        description: Easy to mount, upright to ride.
        image: pictures/e-bike/frame-step-through.svg#close
        translations:
          de: { name: Tiefeinsteiger, description: 'Bequemer Aufstieg, aufrechte Haltung.' }
          fr: { name: Col de cygne, description: 'Facile à enfourcher, position droite.' }
          es: { name: Barra baja, description: 'Fácil de montar, postura erguida.' }
      - id: diamond
        name: Diamond
        description: Stiff and light, for long distances.
        image: pictures/e-bike/frame-diamond.svg#close
        translations:
          de: { name: Diamantrahmen, description: 'Steif und leicht, für lange Strecken.' }
          fr: { name: Diamant, description: 'Rigide et léger, pour aller loin.' }
          es: { name: Diamante, description: 'Rígido y ligero, para ir lejos.' }
      - id: longtail
        name: Longtail
        description: Carries up to 80 kg behind the saddle.
        image: pictures/e-bike/frame-longtail.svg#close
        translations:
          de: { name: Longtail, description: Trägt hinten bis zu 80 kg. }
          fr: { description: Porte jusqu’à 80 kg derrière la selle. }
          es: { description: Lleva hasta 80 kg detrás del sillín. }

  - id: size
    name: Size
    description: Go by your height. Between two sizes, take the smaller.
    translations:
      de: { name: Größe, description: Richten Sie sich nach Ihrer Körpergröße. Im Zweifel die kleinere. }
      fr: { name: Taille, description: 'Fiez-vous à votre taille. Entre deux, prenez la plus petite.' }
      es: { name: Talla, description: 'Guíese por su altura. Entre dos tallas, elija la menor.' }
    min: 1
    options:
      - { id: s, name: S (155–168 cm) }
      - { id: m, name: M (168–180 cm) }
      - { id: l, name: L (180–192 cm) }
      - { id: xl, name: XL (192–205 cm) }

  - id: colour
    name: Colour
    description: Powder-coated in two layers.
    translations:
      de: { name: Farbe, description: Zweischichtig pulverbeschichtet. }
      fr: { name: Couleur, description: Thermolaqué en deux couches. }
      es: { name: Color, description: Pintura en polvo de dos capas. }
    min: 1
    options:
      - id: graphite
        name: Graphite
        swatch: '#48515e'
        translations:
          de: { name: Graphit }
          es: { name: Grafito }
      - id: chalk
        name: Chalk white
        swatch: '#f4f0e6'
        translations:
          de: { name: Kreideweiß }
          fr: { name: Blanc craie }
          es: { name: Blanco tiza }
      - id: moss
        name: Moss green
        swatch: '#587a55'
        translations:
          de: { name: Moosgrün }
          fr: { name: Vert mousse }
          es: { name: Verde musgo }
      - id: coral
        name: Coral
        swatch: '#ee6a55'
        translations:
          de: { name: Koralle }
          fr: { name: Corail }
      - id: mustard
        name: Mustard
        swatch: '#d9a62e'
        translations:
          de: { name: Senfgelb }
          fr: { name: Moutarde }
          es: { name: Mostaza }
        retired: true

  - id: motor
    name: Motor
    description: More torque flattens hills and moves heavier loads.
    translations:
      de: { name: Motor, description: Mehr Drehmoment hilft am Berg und mit schwerer Last. }
      fr: { name: Moteur, description: Plus de couple aplanit les côtes et emporte plus de charge. }
      es: { description: Más par allana las cuestas y mueve más carga. }
    min: 1
    options:
      - id: hub
        name: Rear hub, 45 Nm
        description: Quiet, for flat towns.
        image: pictures/e-bike/motor-hub.svg#close
        translations:
          de: { name: 'Heckmotor, 45 Nm', description: 'Leise, für flache Städte.' }
          fr: { name: 'Moyeu arrière, 45 Nm', description: 'Silencieux, pour les villes plates.' }
          es: { name: 'Buje trasero, 45 Nm', description: 'Silencioso, para ciudades llanas.' }
      - id: mid
        name: Mid-drive, 65 Nm
        description: The all-rounder.
        note: Our pick
        image: pictures/e-bike/motor-mid.svg#close
        translations:
          de: { name: 'Mittelmotor, 65 Nm', description: Der Allrounder., note: Unser Tipp }
          fr: { name: 'Moteur central, 65 Nm', description: Le polyvalent., note: Notre choix }
          es: { name: 'Motor central, 65 Nm', description: El más versátil., note: Recomendado }
      - id: torque
        name: Mid-drive, 90 Nm
        description: For steep streets and full loads.
        image: pictures/e-bike/motor-torque.svg#close
        translations:
          de: { name: 'Mittelmotor, 90 Nm', description: Für steile Straßen und volle Ladung. }
          fr: { name: 'Moteur central, 90 Nm', description: Pour les rues raides et les pleines charges. }
          es: { name: 'Motor central, 90 Nm', description: Para calles empinadas y carga completa. }
      - id: speed
        name: Speed drive, 45 km/h
        description: Needs a number plate in the EU.
        image: pictures/e-bike/motor-speed.svg#close
        translations:
          de: { name: 'Speed-Antrieb, 45 km/h', description: Braucht in der EU ein Kennzeichen. }
          fr: { name: 'Moteur rapide, 45 km/h', description: Immatriculation obligatoire dans l’UE. }
          es: { name: 'Motor rápido, 45 km/h', description: Necesita matrícula en la UE. }
        availability: { leadTimeDays: 21 }

  - id: battery
    name: Battery
    description: Ranges are for mixed roads at medium support.
    translations:
      de: { name: Akku, description: Reichweiten gelten für gemischte Strecken bei mittlerer Unterstützung. }
      fr: { name: Batterie, description: 'Autonomie sur parcours mixte, en assistance moyenne.' }
      es: { name: Batería, description: 'Autonomía en recorrido mixto, con asistencia media.' }
    min: 1
    options:
      - id: '400'
        name: 400 Wh, about 60 km
        image: pictures/e-bike/battery-400.svg#close
        translations:
          de: { name: '400 Wh, etwa 60 km' }
          fr: { name: '400 Wh, environ 60 km' }
          es: { name: '400 Wh, unos 60 km' }
        excludes: [motor:speed, motor:torque]
      - id: '625'
        name: 625 Wh, about 95 km
        image: pictures/e-bike/battery-625.svg#close
        translations:
          de: { name: '625 Wh, etwa 95 km' }
          fr: { name: '625 Wh, environ 95 km' }
          es: { name: '625 Wh, unos 95 km' }
      - id: '800'
        name: 800 Wh, about 125 km
        image: pictures/e-bike/battery-800.svg#close
        translations:
          de: { name: '800 Wh, etwa 125 km' }
          fr: { name: '800 Wh, environ 125 km' }
          es: { name: '800 Wh, unos 125 km' }
        requires: [{ anyOf: [motor:mid, motor:torque, motor:speed] }]

  - id: gears
    name: Gears
    description: Hub gears shift at a standstill and need little care.
    translations:
      de: { name: Schaltung, description: Nabenschaltungen schalten im Stand und brauchen wenig Pflege. }
      fr: { name: Vitesses, description: Un moyeu change de vitesse à l’arrêt et demande peu d’entretien. }
      es: { name: Cambio, description: El cambio de buje funciona en parado y pide poco cuidado. }
    min: 1
    options:
      - id: single
        name: Single speed
        image: pictures/e-bike/gears-single.svg#close
        translations:
          de: { name: Ein Gang }
          fr: { name: Une vitesse }
          es: { name: Una marcha }
      - id: derailleur
        name: 11-speed derailleur
        image: pictures/e-bike/gears-derailleur.svg#close
        translations:
          de: { name: 11-Gang-Kettenschaltung }
          fr: { name: Dérailleur 11 vitesses }
          es: { name: Desviador de 11 marchas }
      - id: hub-8
        name: 8-speed hub
        image: pictures/e-bike/gears-hub-8.svg#close
        translations:
          de: { name: 8-Gang-Nabe }
          fr: { name: Moyeu 8 vitesses }
          es: { name: Buje de 8 marchas }
      - id: stepless
        name: Stepless automatic
        image: pictures/e-bike/gears-stepless.svg#close
        translations:
          de: { name: Stufenlose Automatik }
          fr: { name: Automatique en continu }
          es: { name: Automático continuo }

  - id: drive
    name: Drive
    description: A belt needs no oil and lasts about three times as long.
    translations:
      de: { name: Antrieb, description: Ein Riemen braucht kein Öl und hält etwa dreimal so lange. }
      fr: { name: Transmission, description: Une courroie se passe d’huile et dure environ trois fois plus. }
      es: { name: Transmisión, description: Una correa no necesita aceite y dura unas tres veces más. }
    min: 1
    options:
      - id: chain
        name: Chain
        image: pictures/e-bike/drive-chain.svg#close
        translations:
          de: { name: Kette }
          fr: { name: Chaîne }
          es: { name: Cadena }
      - id: belt
        name: Carbon belt
        image: pictures/e-bike/drive-belt.svg#close
        translations:
          de: { name: Carbonriemen }
          fr: { name: Courroie carbone }
          es: { name: Correa de carbono }
        requires: [{ anyOf: [gears:single, gears:hub-8, gears:stepless] }]

  - id: brakes
    name: Brakes
    description: All are hydraulic disc brakes.
    translations:
      de: { name: Bremsen, description: Alle sind hydraulische Scheibenbremsen. }
      fr: { name: Freins, description: Tous sont à disque et hydrauliques. }
      es: { name: Frenos, description: Todos son de disco e hidráulicos. }
    min: 1
    options:
      - id: two-piston
        name: Two-piston
        image: pictures/e-bike/brakes-two-piston.svg#close
        translations:
          de: { name: Zwei Kolben }
          fr: { name: Deux pistons }
          es: { name: Dos pistones }
      - id: four-piston
        name: Four-piston
        image: pictures/e-bike/brakes-four-piston.svg#close
        translations:
          de: { name: Vier Kolben }
          fr: { name: Quatre pistons }
          es: { name: Cuatro pistones }
      - id: abs
        name: Four-piston with ABS
        image: pictures/e-bike/brakes-abs.svg#close
        translations:
          de: { name: Vier Kolben mit ABS }
          fr: { name: Quatre pistons avec ABS }
          es: { name: Cuatro pistones con ABS }
        requires: [{ anyOf: [display:colour, display:navigation] }]

  - id: tyres
    name: Tyres
    description: Each has a puncture guard and a reflective stripe.
    translations:
      de: { name: Reifen, description: Jeder hat Pannenschutz und Reflexstreifen. }
      fr: { name: Pneus, description: Chacun a une protection anticrevaison et une bande réfléchissante. }
      es: { name: Neumáticos, description: Todos llevan protección antipinchazos y banda reflectante. }
    min: 1
    options:
      - id: street
        name: Street, 47 mm
        image: pictures/e-bike/tyres-street.svg#close
        translations:
          de: { name: 'Straße, 47 mm' }
          fr: { name: 'Ville, 47 mm' }
          es: { name: 'Ciudad, 47 mm' }
      - id: balloon
        name: Balloon, 60 mm
        image: pictures/e-bike/tyres-balloon.svg#close
        translations:
          de: { name: 'Ballon, 60 mm' }
          fr: { name: 'Ballon, 60 mm' }
          es: { name: 'Balón, 60 mm' }
      - id: gravel
        name: Gravel, 55 mm
        image: pictures/e-bike/tyres-gravel.svg#close
        translations:
          de: { name: 'Schotter, 55 mm' }
          fr: { name: 'Chemin, 55 mm' }
          es: { name: 'Grava, 55 mm' }

  - id: display
    name: Display
    description: Without one, a button on the handlebar sets the support.
    translations:
      de: { name: Display, description: Ohne Display regelt eine Taste am Lenker die Unterstützung. }
      fr: { name: Écran, description: 'Sans écran, un bouton au guidon règle l’assistance.' }
      es: { name: Pantalla, description: 'Sin ella, un botón en el manillar regula la asistencia.' }
    options:
      - id: compact
        name: Compact
        image: pictures/e-bike/display-compact.svg#close
        translations:
          de: { name: Kompakt }
          es: { name: Compacta }
      - id: colour
        name: Colour
        image: pictures/e-bike/display-colour.svg#close
        translations:
          de: { name: Farbdisplay }
          fr: { name: Écran couleur }
          es: { name: Pantalla en color }
      - id: navigation
        name: Colour with navigation
        image: pictures/e-bike/display-navigation.svg#close
        translations:
          de: { name: Farbdisplay mit Navigation }
          fr: { name: Écran couleur avec navigation }
          es: { name: Pantalla en color con navegación }

  - id: carrying
    name: Carrying
    description: For the shopping and the school run.
    translations:
      de: { name: Transport, description: Für den Einkauf und den Schulweg. }
      fr: { name: Transport, description: Pour les courses et l’école. }
      es: { name: Transporte, description: Para la compra y el colegio. }
    max: 3
    options:
      - id: rack
        name: Rear rack
        image: pictures/e-bike/rack.svg#close
        translations:
          de: { name: Gepäckträger }
          fr: { name: Porte-bagages }
          es: { name: Portaequipajes }
      - id: basket
        name: Front basket
        image: pictures/e-bike/basket.svg#close
        translations:
          de: { name: Frontkorb }
          fr: { name: Panier avant }
          es: { name: Cesta delantera }
      - id: panniers
        name: Pair of panniers
        image: pictures/e-bike/panniers.svg#close
        translations:
          de: { name: Packtaschen }
          fr: { name: Paire de sacoches }
          es: { name: Par de alforjas }
        requires: [{ anyOf: [carrying:rack] }]
      - id: child-seat
        name: Child seat
        image: pictures/e-bike/child-seat.svg#close
        translations:
          de: { name: Kindersitz }
          fr: { name: Siège enfant }
          es: { name: Silla infantil }
        requires: [{ anyOf: [carrying:rack] }]
        excludes: [motor:speed]
      - id: bench
        name: Passenger bench
        image: pictures/e-bike/bench.svg#close
        translations:
          de: { name: Sitzbank }
          fr: { name: Banquette }
          es: { name: Banco de pasajeros }
        requires: [{ anyOf: [frame:longtail] }]
        excludes: [carrying:child-seat]

  - id: equipment
    name: Equipment
    description: Fitted before delivery.
    translations:
      de: { name: Ausstattung, description: Wird vor der Lieferung montiert. }
      fr: { name: Équipement, description: Monté avant la livraison. }
      es: { name: Equipamiento, description: Se monta antes de la entrega. }
    max: 5
    options:
      - id: mudguards
        name: Mudguards
        image: pictures/e-bike/mudguards.svg#close
        translations:
          de: { name: Schutzbleche }
          fr: { name: Garde-boue }
          es: { name: Guardabarros }
      - id: lights
        name: High-beam lights
        image: pictures/e-bike/lights.svg#close
        translations:
          de: { name: Licht mit Fernlicht }
          fr: { name: Feux de route }
          es: { name: Luces largas }
      - id: mirror
        name: Mirror
        image: pictures/e-bike/mirror.svg#close
        translations:
          de: { name: Rückspiegel }
          fr: { name: Rétroviseur }
          es: { name: Retrovisor }
      - id: lock
        name: Frame lock
        image: pictures/e-bike/lock.svg#close
        translations:
          de: { name: Rahmenschloss }
          fr: { name: Antivol de cadre }
          es: { name: Candado de cuadro }
      - id: tracker
        name: GPS tracker
        image: pictures/e-bike/tracker.svg#close
        translations:
          de: { name: GPS-Tracker }
          fr: { name: Traceur GPS }
          es: { name: Localizador GPS }
      - id: nameplate
        name: Engraved nameplate
        image: pictures/e-bike/nameplate.svg#close
        translations:
          de: { name: Graviertes Namensschild }
          fr: { name: Plaque gravée }
          es: { name: Placa grabada }

  - id: care
    name: Care plan
    description: Runs for three years from delivery.
    translations:
      de: { name: Servicepaket, description: Gilt drei Jahre ab Lieferung. }
      fr: { name: Entretien, description: Valable trois ans à partir de la livraison. }
      es: { name: Mantenimiento, description: Dura tres años desde la entrega. }
    options:
      - id: service
        name: Yearly service
        image: pictures/e-bike/care-service.svg#close
        translations:
          de: { name: Jährliche Inspektion }
          fr: { name: Révision annuelle }
          es: { name: Revisión anual }
      - id: theft
        name: Yearly service and theft cover
        image: pictures/e-bike/care-theft.svg#close
        translations:
          de: { name: Inspektion und Diebstahlschutz }
          fr: { name: Révision annuelle et assurance vol }
          es: { name: Revisión anual y seguro de robo }
        requires: [{ anyOf: [equipment:lock] }, { anyOf: [equipment:tracker] }]

rules:
  - id: speed-equipment
    message: At 45 km/h you need a mirror, high-beam lights and four-piston brakes.
    translations:
      de: { message: 'Für 45 km/h brauchen Sie Rückspiegel, Fernlicht und Vier-Kolben-Bremsen.' }
      fr: { message: 'À 45 km/h, il faut un rétroviseur, des feux de route et des freins à quatre pistons.' }
      es: { message: 'A 45 km/h necesita retrovisor, luces largas y frenos de cuatro pistones.' }
    assert:
      if: motor:speed
      then:
        all:
          - equipment:mirror
          - equipment:lights
          - { any: [brakes:four-piston, brakes:abs] }

  - id: automatic-display
    message: The automatic gears are set up on a display.
    translations:
      de: { message: Die Automatik wird über ein Display eingestellt. }
      fr: { message: Les vitesses automatiques se règlent sur un écran. }
      es: { message: El cambio automático se ajusta en una pantalla. }
    assert: { if: gears:stepless, then: display:* }

  - id: tyre-clearance
    message: Mudguards do not fit over gravel tyres.
    translations:
      de: { message: Schutzbleche passen nicht über Schotterreifen. }
      fr: { message: Les garde-boue ne passent pas sur les pneus de chemin. }
      es: { message: Los guardabarros no caben sobre los neumáticos de grava. }
    assert: { not: { all: [tyres:gravel, equipment:mudguards] } }

  - id: motor-gears
    message: The rear hub motor takes no hub gears, mid-drives need more than one gear, and the two strongest are too much for the 8-speed hub.
    translations:
      de:
        {
          message: 'Der Heckmotor verträgt keine Nabenschaltung, Mittelmotoren brauchen mehr als einen Gang, und die beiden stärksten überfordern die 8-Gang-Nabe.',
        }
      fr:
        {
          message: 'Le moteur arrière exclut les vitesses au moyeu, un moteur central demande plusieurs vitesses, et les deux plus forts sont trop pour le moyeu 8 vitesses.',
        }
      es:
        {
          message: 'El motor trasero no admite cambio de buje, los centrales necesitan más de una marcha, y los dos más potentes son demasiado para el buje de 8 marchas.',
        }
    table:
      groups: [motor, gears]
      allow:
        - [hub, [single, derailleur]]
        - [mid, [derailleur, hub-8, stepless]]
        - [[torque, speed], [derailleur, stepless]]

  - id: frame-fit
    message: The step-through frame ends at size L, and the 800 Wh battery does not fit in size S.
    translations:
      de: { message: 'Den Tiefeinsteiger gibt es bis Größe L, und der 800-Wh-Akku passt nicht in Größe S.' }
      fr:
        {
          message: 'Le col de cygne s’arrête à la taille L, et la batterie de 800 Wh ne tient pas en taille S.',
        }
      es:
        {
          message: 'El cuadro de barra baja llega hasta la talla L, y la batería de 800 Wh no cabe en la talla S.',
        }
    table:
      groups: [frame, size, battery]
      forbid:
        - [step-through, xl, '*']
        - ['*', s, '800']

attributes:
  - id: material
    name: Frame material
    translations: { de: { name: Rahmenmaterial } }
    kind: list
    values:
      - { id: aluminium, name: Aluminium }
      - { id: steel, name: Steel, translations: { de: { name: Stahl } } }
  - id: use
    name: Made for
    translations: { de: { name: Geeignet für } }
    kind: list
    multiple: true
    values:
      - id: commuting
        name: Commuting
        translations: { de: { name: Pendeln } }
      - { id: touring, name: Touring, translations: { de: { name: Touren } } }
      - { id: family, name: Family, translations: { de: { name: Familie } } }
      - id: delivery
        name: Deliveries
        translations: { de: { name: Lieferungen } }
  - id: weight
    name: Weight
    translations: { de: { name: Gewicht } }
    kind: number
    min: 10
    max: 60
    step: 0.1
    unit: kg
  - id: payload
    name: Payload
    translations: { de: { name: Zuladung } }
    kind: number
    min: 100
    max: 300
    step: 5
    unit: kg
  - id: certificate
    name: Test certificate
    translations: { de: { name: Prüfzeichen } }
    kind: text
    maxLength: 40

categories:
  - id: bikes
    name: E-bikes
    translations: { de: { name: E-Bikes } }
    required: [material, weight]
    optional: [use, certificate]
  - id: commuter-bikes
    name: City and commuting
    translations: { de: { name: Stadt und Pendeln } }
    parent: bikes
  - id: cargo-bikes
    name: Cargo
    translations: { de: { name: Lastenräder } }
    parent: bikes
    required: [payload]

products:
  - id: city-bike
    name: City e-bike
    description: An everyday bike for the way to work and the weekend, built to order.
    image: pictures/e-bike/city-bike.svg
    translations:
      de:
        {
          name: City-E-Bike,
          description: 'Ein Alltagsrad für Arbeitsweg und Wochenende, auf Bestellung gebaut.',
        }
      fr:
        {
          name: Vélo électrique de ville,
          description: 'Un vélo de tous les jours, pour le travail et le week-end, monté sur commande.',
        }
      es:
        {
          name: Bici eléctrica urbana,
          description: 'Una bici para el trabajo y el fin de semana, montada por encargo.',
        }
    category: commuter-bikes
    attributes:
      material: aluminium
      use: [commuting, touring]
      weight: 22.5
    offers:
      - group: frame
        options: [step-through, diamond]
        default: [step-through]
      - { group: size, default: [m] }
      - { group: colour, default: [graphite] }
      - { group: motor, default: [mid] }
      - { group: battery, default: ['625'] }
      - { group: gears, default: [hub-8] }
      - { group: drive, default: [chain] }
      - { group: brakes, default: [two-piston] }
      - { group: tyres, default: [street] }
      - { group: display, default: [compact] }
      - { group: carrying, options: [rack, basket, panniers, child-seat] }
      - { group: equipment, default: [mudguards] }
      - { group: care }
    inputs:
      - id: engraving
        name: Nameplate text
        translations:
          de: { name: Text auf dem Namensschild }
          fr: { name: Texte de la plaque }
          es: { name: Texto de la placa }
        kind: text
        maxLength: 20
        required: true
        when: equipment:nameplate
      - id: inseam
        name: Inside leg
        description: We set the saddle height before delivery.
        translations:
          de: { name: Schrittlänge, description: Wir stellen die Sattelhöhe vor der Lieferung ein. }
          fr: { name: Entrejambe, description: Nous réglons la selle avant la livraison. }
          es: { name: Entrepierna, description: Ajustamos el sillín antes de la entrega. }
        kind: number
        min: 65
        max: 100
        step: 0.5
        unit: cm
    steps:
      - id: look
        name: Style
        translations: { de: { name: Stil }, fr: { name: Style }, es: { name: Estilo } }
        groups: [colour, frame]
      - id: fit
        name: Fit
        translations: { de: { name: Passform }, fr: { name: Taille }, es: { name: Talla } }
        groups: [size]
        inputs: [inseam]
      - id: power
        name: Power
        translations: { de: { name: Antrieb }, fr: { name: Moteur }, es: { name: Motor } }
        groups: [motor, battery, display]
      - id: ride
        name: Ride
        translations: { de: { name: Fahrwerk }, fr: { name: Conduite }, es: { name: Marcha } }
        groups: [gears, drive, brakes, tyres]
      - id: extras
        name: Extras
        translations: { de: { name: Zubehör }, fr: { name: Options }, es: { name: Extras } }
        groups: [carrying, equipment, care]
        inputs: [engraving]
    layers:
      - { image: pictures/e-bike/ground.svg }
      - { image: pictures/e-bike/brakes-two-piston.svg, when: brakes:two-piston }
      - { image: pictures/e-bike/brakes-four-piston.svg, when: brakes:four-piston }
      - { image: pictures/e-bike/brakes-abs.svg, when: brakes:abs }
      - { image: pictures/e-bike/tyres-street.svg, when: tyres:street }
      - { image: pictures/e-bike/tyres-balloon.svg, when: tyres:balloon }
      - { image: pictures/e-bike/tyres-gravel.svg, when: tyres:gravel }
      - { image: pictures/e-bike/mudguards.svg, when: equipment:mudguards }
      - { image: pictures/e-bike/motor-hub.svg, when: motor:hub }
      - { image: pictures/e-bike/gears-single.svg, when: gears:single }
      - { image: pictures/e-bike/gears-derailleur.svg, when: gears:derailleur }
      - { image: pictures/e-bike/gears-hub-8.svg, when: gears:hub-8 }
      - { image: pictures/e-bike/gears-stepless.svg, when: gears:stepless }
      - { image: pictures/e-bike/size-s.svg, when: size:s }
      - { image: pictures/e-bike/size-m.svg, when: size:m }
      - { image: pictures/e-bike/size-l.svg, when: size:l }
      - { image: pictures/e-bike/size-xl.svg, when: size:xl }
      - {
          image: pictures/e-bike/frame-step-through.svg#graphite,
          when: { all: [frame:step-through, colour:graphite] },
        }
      - {
          image: pictures/e-bike/frame-step-through.svg#chalk,
          when: { all: [frame:step-through, colour:chalk] },
        }
      - {
          image: pictures/e-bike/frame-step-through.svg#moss,
          when: { all: [frame:step-through, colour:moss] },
        }
      - {
          image: pictures/e-bike/frame-step-through.svg#coral,
          when: { all: [frame:step-through, colour:coral] },
        }
      - { image: pictures/e-bike/frame-diamond.svg#graphite, when: { all: [frame:diamond, colour:graphite] } }
      - { image: pictures/e-bike/frame-diamond.svg#chalk, when: { all: [frame:diamond, colour:chalk] } }
      - { image: pictures/e-bike/frame-diamond.svg#moss, when: { all: [frame:diamond, colour:moss] } }
      - { image: pictures/e-bike/frame-diamond.svg#coral, when: { all: [frame:diamond, colour:coral] } }
      - { image: pictures/e-bike/battery-400.svg, when: battery:400 }
      - { image: pictures/e-bike/battery-625.svg, when: battery:625 }
      - { image: pictures/e-bike/battery-800.svg, when: battery:800 }
      - { image: pictures/e-bike/motor-mid.svg, when: motor:mid }
      - { image: pictures/e-bike/motor-torque.svg, when: motor:torque }
      - { image: pictures/e-bike/motor-speed.svg, when: motor:speed }
      - { image: pictures/e-bike/drive-chain.svg, when: { all: [drive:chain, { not: gears:derailleur }] } }
      - { image: pictures/e-bike/drive-derailleur.svg, when: gears:derailleur }
      - { image: pictures/e-bike/drive-belt.svg, when: drive:belt }
      - { image: pictures/e-bike/mirror.svg, when: equipment:mirror }
      - { image: pictures/e-bike/lock.svg, when: equipment:lock }
      - { image: pictures/e-bike/tracker.svg, when: equipment:tracker }
      - { image: pictures/e-bike/nameplate.svg, when: equipment:nameplate }
      - { image: pictures/e-bike/display-compact.svg, when: display:compact }
      - { image: pictures/e-bike/display-colour.svg, when: display:colour }
      - { image: pictures/e-bike/display-navigation.svg, when: display:navigation }
      - { image: pictures/e-bike/rack.svg, when: carrying:rack }
      - { image: pictures/e-bike/basket.svg, when: carrying:basket }
      - { image: pictures/e-bike/panniers.svg, when: carrying:panniers }
      - { image: pictures/e-bike/child-seat.svg, when: carrying:child-seat }
      - { image: pictures/e-bike/lights.svg, when: equipment:lights }
      - { image: pictures/e-bike/care-service.svg, when: care:service }
      - { image: pictures/e-bike/care-theft.svg, when: care:theft }
    prices:
      - currency: EUR
        base: 189900
        taxIncluded: true
        unpriced: unavailable
        options:
          colour:graphite: 0
          colour:chalk: 0
          colour:moss: 4900
          colour:coral: 4900
          motor:hub: 0
          motor:mid: 35000
          motor:torque: 60000
          motor:speed: 95000
          battery:400: 0
          battery:625: 25000
          battery:800: 48000
          gears:single: -9000
          gears:derailleur: 0
          gears:hub-8: 14000
          gears:stepless: 49000
          drive:chain: 0
          drive:belt: 18000
          brakes:two-piston: 0
          brakes:four-piston: 11000
          brakes:abs: 45000
          tyres:street: 0
          tyres:balloon: 3000
          tyres:gravel: 4000
          display:compact: 5900
          display:colour: 12900
          display:navigation: 24900
          carrying:rack: 5900
          carrying:basket: 4900
          carrying:panniers: 11900
          carrying:child-seat: 13900
          equipment:mudguards: 4500
          equipment:lights: 12900
          equipment:mirror: 2900
          equipment:lock: 3900
          equipment:tracker: 14900
          equipment:nameplate: 1500
          care:service: 19900
          care:theft: 42900
        surcharges:
          - id: belt-frame
            name: Split frame for the belt
            translations:
              de: { name: Rahmenöffnung für den Riemen }
              fr: { name: Cadre ouvrant pour la courroie }
              es: { name: Cuadro abierto para la correa }
            when: { all: [frame:diamond, drive:belt] }
            amount: 6000
          - id: commuter-bundle
            name: Commuter bundle discount
            translations:
              de: { name: Rabatt für das Pendlerpaket }
              fr: { name: Remise du pack vélotaf }
              es: { name: Descuento del paquete urbano }
            when:
              all: [carrying:panniers, equipment:mudguards, equipment:lights]
            amount: -5000
        inputs: { engraving: { perUnit: 100 }, inseam: { amount: 1900 } }
      - currency: USD
        base: 209900
        taxIncluded: false
        unpriced: unavailable
        options:
          colour:graphite: 0
          colour:chalk: 0
          colour:moss: 5400
          colour:coral: 5400
          motor:hub: 0
          motor:mid: 38500
          motor:torque: 66000
          motor:speed: 104500
          battery:400: 0
          battery:625: 27500
          battery:800: 52800
          gears:single: -9900
          gears:derailleur: 0
          gears:hub-8: 15400
          gears:stepless: 53900
          drive:chain: 0
          drive:belt: 19800
          brakes:two-piston: 0
          brakes:four-piston: 12100
          brakes:abs: 49500
          tyres:street: 0
          tyres:balloon: 3300
          tyres:gravel: 4400
          display:compact: 6500
          display:colour: 14200
          display:navigation: 27400
          carrying:rack: 6500
          carrying:basket: 5400
          carrying:panniers: 13100
          carrying:child-seat: 15300
          equipment:mudguards: 5000
          equipment:lights: 14200
          equipment:mirror: 3200
          equipment:lock: 4300
          equipment:tracker: 16400
          equipment:nameplate: 1700
          care:service: 21900
          care:theft: 47200
        surcharges:
          - id: belt-frame
            name: Split frame for the belt
            translations:
              de: { name: Rahmenöffnung für den Riemen }
              fr: { name: Cadre ouvrant pour la courroie }
              es: { name: Cuadro abierto para la correa }
            when: { all: [frame:diamond, drive:belt] }
            amount: 6600
          - id: commuter-bundle
            name: Commuter bundle discount
            translations:
              de: { name: Rabatt für das Pendlerpaket }
              fr: { name: Remise du pack vélotaf }
              es: { name: Descuento del paquete urbano }
            when:
              all: [carrying:panniers, equipment:mudguards, equipment:lights]
            amount: -5500
        inputs: { engraving: { perUnit: 100 }, inseam: { amount: 2100 } }

  - id: cargo-bike
    name: Cargo e-bike
    description: A longtail for two children or a week of shopping.
    image: pictures/e-bike/cargo-bike.svg
    translations:
      de: { name: Lasten-E-Bike, description: Ein Longtail für zwei Kinder oder den Wocheneinkauf. }
      fr:
        {
          name: Vélo cargo électrique,
          description: Un longtail pour deux enfants ou les courses de la semaine.,
        }
      es:
        { name: Bici eléctrica de carga, description: Una longtail para dos niños o la compra de la semana. }
    category: cargo-bikes
    attributes:
      material: steel
      use: [family, delivery]
      weight: 34
      payload: 200
    offers:
      - { group: frame, options: [longtail] }
      - { group: size, options: [m, l], default: [m] }
      - { group: colour, default: [moss] }
      - { group: motor, options: [mid, torque], default: [torque] }
      - { group: battery, options: ['625', '800'], default: ['625'] }
      - group: gears
        options: [derailleur, hub-8, stepless]
        default: [derailleur]
      - { group: drive, default: [chain] }
      - { group: brakes, options: [four-piston, abs], default: [four-piston] }
      - { group: tyres, options: [street, balloon], default: [balloon] }
      - { group: display, min: 1, default: [compact] }
      - { group: carrying, default: [rack] }
      - { group: equipment, default: [mudguards, lock] }
      - { group: care }
    rules:
      - id: passenger-torque
        message: Passengers on the bench call for the 90 Nm motor.
        translations:
          de: { message: Für Mitfahrende auf der Sitzbank braucht es den 90-Nm-Motor. }
          fr: { message: Des passagers sur la banquette demandent le moteur de 90 Nm. }
          es: { message: Con pasajeros en el banco hace falta el motor de 90 Nm. }
        assert: { if: carrying:bench, then: motor:torque }
    inputs:
      - id: engraving
        name: Nameplate text
        translations:
          de: { name: Text auf dem Namensschild }
          fr: { name: Texte de la plaque }
          es: { name: Texto de la placa }
        kind: text
        maxLength: 20
        required: true
        when: equipment:nameplate
    steps:
      - id: look
        name: Style
        translations: { de: { name: Stil }, fr: { name: Style }, es: { name: Estilo } }
        groups: [colour, frame]
      - id: fit
        name: Fit
        translations: { de: { name: Passform }, fr: { name: Taille }, es: { name: Talla } }
        groups: [size]
      - id: power
        name: Power
        translations: { de: { name: Antrieb }, fr: { name: Moteur }, es: { name: Motor } }
        groups: [motor, battery, display]
      - id: ride
        name: Ride
        translations: { de: { name: Fahrwerk }, fr: { name: Conduite }, es: { name: Marcha } }
        groups: [gears, drive, brakes, tyres]
      - id: extras
        name: Extras
        translations: { de: { name: Zubehör }, fr: { name: Options }, es: { name: Extras } }
        groups: [carrying, equipment, care]
        inputs: [engraving]
    layers:
      - { image: pictures/e-bike/ground.svg#long }
      - { image: pictures/e-bike/brakes-four-piston.svg#long, when: brakes:four-piston }
      - { image: pictures/e-bike/brakes-abs.svg#long, when: brakes:abs }
      - { image: pictures/e-bike/tyres-street.svg#long, when: tyres:street }
      - { image: pictures/e-bike/tyres-balloon.svg#long, when: tyres:balloon }
      - { image: pictures/e-bike/mudguards.svg#long, when: equipment:mudguards }
      - { image: pictures/e-bike/gears-derailleur.svg#long, when: gears:derailleur }
      - { image: pictures/e-bike/gears-hub-8.svg#long, when: gears:hub-8 }
      - { image: pictures/e-bike/gears-stepless.svg#long, when: gears:stepless }
      - { image: pictures/e-bike/size-m.svg#long, when: size:m }
      - { image: pictures/e-bike/size-l.svg#long, when: size:l }
      - { image: pictures/e-bike/frame-longtail.svg#graphite, when: colour:graphite }
      - { image: pictures/e-bike/frame-longtail.svg#chalk, when: colour:chalk }
      - { image: pictures/e-bike/frame-longtail.svg#moss, when: colour:moss }
      - { image: pictures/e-bike/frame-longtail.svg#coral, when: colour:coral }
      - { image: pictures/e-bike/battery-625.svg#long, when: battery:625 }
      - { image: pictures/e-bike/battery-800.svg#long, when: battery:800 }
      - { image: pictures/e-bike/motor-mid.svg#long, when: motor:mid }
      - { image: pictures/e-bike/motor-torque.svg#long, when: motor:torque }
      - {
          image: pictures/e-bike/drive-chain.svg#long,
          when: { all: [drive:chain, { not: gears:derailleur }] },
        }
      - { image: pictures/e-bike/drive-derailleur.svg#long, when: gears:derailleur }
      - { image: pictures/e-bike/drive-belt.svg#long, when: drive:belt }
      - { image: pictures/e-bike/mirror.svg#long, when: equipment:mirror }
      - { image: pictures/e-bike/lock.svg#long, when: equipment:lock }
      - { image: pictures/e-bike/tracker.svg#long, when: equipment:tracker }
      - { image: pictures/e-bike/nameplate.svg#long, when: equipment:nameplate }
      - { image: pictures/e-bike/display-compact.svg#long, when: display:compact }
      - { image: pictures/e-bike/display-colour.svg#long, when: display:colour }
      - { image: pictures/e-bike/display-navigation.svg#long, when: display:navigation }
      - { image: pictures/e-bike/rack.svg#long, when: carrying:rack }
      - { image: pictures/e-bike/basket.svg#long, when: carrying:basket }
      - { image: pictures/e-bike/panniers.svg#long, when: carrying:panniers }
      - { image: pictures/e-bike/child-seat.svg#long, when: carrying:child-seat }
      - { image: pictures/e-bike/bench.svg#long, when: carrying:bench }
      - { image: pictures/e-bike/lights.svg#long, when: equipment:lights }
      - { image: pictures/e-bike/care-service.svg, when: care:service }
      - { image: pictures/e-bike/care-theft.svg, when: care:theft }
    prices:
      - currency: EUR
        base: 379900
        taxIncluded: true
        unpriced: unavailable
        options:
          colour:graphite: 0
          colour:chalk: 0
          colour:moss: 4900
          colour:coral: 4900
          motor:mid: 0
          motor:torque: 25000
          battery:625: 0
          battery:800: 23000
          gears:derailleur: 0
          gears:hub-8: 14000
          gears:stepless: 49000
          drive:chain: 0
          drive:belt: 18000
          brakes:four-piston: 0
          brakes:abs: 34000
          tyres:street: 0
          tyres:balloon: 3000
          display:compact: 5900
          display:colour: 12900
          display:navigation: 24900
          carrying:rack: 0
          carrying:basket: 4900
          carrying:panniers: 11900
          carrying:child-seat: 13900
          carrying:bench: 16900
          equipment:mudguards: 4500
          equipment:lights: 12900
          equipment:mirror: 2900
          equipment:lock: 3900
          equipment:tracker: 14900
          equipment:nameplate: 1500
          care:service: 19900
          care:theft: 42900
        surcharges:
          - id: family-bundle
            name: Family bundle discount
            translations:
              de: { name: Rabatt für das Familienpaket }
              fr: { name: Remise du pack famille }
              es: { name: Descuento del paquete familiar }
            when: { all: [{ any: [carrying:bench, carrying:child-seat] }, care:*] }
            amount: -10000
        inputs: { engraving: { perUnit: 100 } }
      - currency: USD
        base: 419900
        taxIncluded: false
        unpriced: unavailable
        options:
          colour:graphite: 0
          colour:chalk: 0
          colour:moss: 5400
          colour:coral: 5400
          motor:mid: 0
          motor:torque: 27500
          battery:625: 0
          battery:800: 25300
          gears:derailleur: 0
          gears:hub-8: 15400
          gears:stepless: 53900
          drive:chain: 0
          drive:belt: 19800
          brakes:four-piston: 0
          brakes:abs: 37400
          tyres:street: 0
          tyres:balloon: 3300
          display:compact: 6500
          display:colour: 14200
          display:navigation: 27400
          carrying:rack: 0
          carrying:basket: 5400
          carrying:panniers: 13100
          carrying:child-seat: 15300
          carrying:bench: 18600
          equipment:mudguards: 5000
          equipment:lights: 14200
          equipment:mirror: 3200
          equipment:lock: 4300
          equipment:tracker: 16400
          equipment:nameplate: 1700
          care:service: 21900
          care:theft: 47200
        surcharges:
          - id: family-bundle
            name: Family bundle discount
            translations:
              de: { name: Rabatt für das Familienpaket }
              fr: { name: Remise du pack famille }
              es: { name: Descuento del paquete familiar }
            when: { all: [{ any: [carrying:bench, carrying:child-seat] }, care:*] }
            amount: -11000
        inputs: { engraving: { perUnit: 100 } }

variants:
  - product: city-bike
    id: essential
    name: Essential
    translations:
      de: { name: Basis }
      fr: { name: Essentiel }
      es: { name: Esencial }
    sku: CITY-ESS-M
    ean: '2000000001012'
    selections:
      - frame:diamond
      - size:m
      - colour:chalk
      - motor:hub
      - battery:400
      - gears:single
      - drive:chain
      - brakes:two-piston
      - tyres:street
    overrides: { weight: 18.9 }
  - product: city-bike
    id: commuter
    name: Commuter
    translations:
      de: { name: Pendler }
      fr: { name: Vélotaf }
      es: { name: Urbana }
    sku: CITY-COM-M
    ean: '2000000001029'
    selections:
      - frame:step-through
      - size:m
      - colour:graphite
      - motor:mid
      - battery:625
      - gears:hub-8
      - drive:belt
      - brakes:two-piston
      - tyres:street
      - display:compact
      - carrying:rack
      - carrying:panniers
      - equipment:mudguards
      - equipment:lights
  - product: cargo-bike
    id: family
    name: Family
    translations:
      de: { name: Familie }
      fr: { name: Famille }
      es: { name: Familiar }
    sku: CARGO-FAM-M
    ean: '2000000001036'
    selections:
      - frame:longtail
      - size:m
      - colour:moss
      - motor:torque
      - battery:800
      - gears:stepless
      - drive:belt
      - brakes:abs
      - tyres:balloon
      - display:colour
      - carrying:rack
      - carrying:bench
      - equipment:mudguards
      - equipment:lock
