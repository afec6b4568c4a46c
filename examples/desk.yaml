# yaml-language-server: $schema=../contracts/generated/catalog.schema.json
# Made to measure: a desk whose size limits its base and drawers, and is priced by the square metre.
# Amounts are in cents, and the translations are a model's.

format: 1

groups:
  - id: top
    name: Top
    translations: { de: { name: Platte }, fr: { name: Plateau }, es: { name: Tablero } }
    min: 1
    options:
      - id: ash
        name: Ash
        translations: { de: { name: Esche }, fr: { name: Frêne }, es: { name: Fresno } }
        swatch: '#e6d2ae'
      - id: oak
        name: Oak
        translations: { de: { name: Eiche }, fr: { name: Chêne }, es: { name: Roble } }
        swatch: '#d5a468'
      - id: walnut
        name: Walnut
        translations: { de: { name: Nussbaum }, fr: { name: Noyer }, es: { name: Nogal } }
        swatch: '#7d5338'
        availability: { leadTimeDays: 28 }
      - id: linoleum
        name: Linoleum
        translations: { de: { name: Linoleum }, fr: { name: Linoléum }, es: { name: Linóleo } }
        swatch: '#4d6b5d'

  - id: base
    name: Base
    translations: { de: { name: Gestell }, fr: { name: Piètement }, es: { name: Base } }
    min: 1
    options:
      - id: wood
        name: Wooden legs
        translations: { de: { name: Holzbeine }, fr: { name: Pieds en bois }, es: { name: Patas de madera } }
        image: pictures/desk/base-wood.svg#close
        sku: BASE-WOOD
        properties: { span: 200 }
      - id: steel
        name: Steel runners
        translations:
          { de: { name: Stahlkufen }, fr: { name: Luges en acier }, es: { name: Patines de acero } }
        image: pictures/desk/base-steel.svg#close
        sku: BASE-STEEL
        properties: { span: 280 }
      - id: lifting
        name: Electric lift
        translations:
          {
            de: { name: Elektrisch verstellbar },
            fr: { name: Réglage électrique },
            es: { name: Elevación eléctrica },
          }
        image: pictures/desk/base-lifting.svg#close
        sku: BASE-LIFT
        properties: { span: 220 }

  - id: fittings
    name: Fittings
    translations: { de: { name: Zubehör }, fr: { name: Accessoires }, es: { name: Accesorios } }
    max: 2
    options:
      - id: drawer
        name: Drawer
        translations: { de: { name: Schublade }, fr: { name: Tiroir }, es: { name: Cajón } }
        image: pictures/desk/drawer-1.svg#close
        sku: DRAWER
        quantity: { max: 3 }
      - id: cable-tray
        name: Cable tray
        translations: { de: { name: Kabelwanne }, fr: { name: Goulotte }, es: { name: Bandeja de cables } }
        image: pictures/desk/cable-tray.svg#close
        sku: TRAY

products:
  - id: desk
    name: Desk, made to measure
    description: Cut to the half centimetre, and priced by the square metre.
    image: pictures/desk/desk.svg
    translations:
      de:
        {
          name: Schreibtisch nach Maß,
          description: Auf den halben Zentimeter genau und nach Fläche berechnet.,
        }
      fr: { name: Bureau sur mesure, description: Coupé au demi-centimètre et facturé au mètre carré. }
      es:
        { name: Escritorio a medida, description: Cortado al medio centímetro y cobrado por metro cuadrado. }
    offers:
      - { group: top, default: [oak] }
      - { group: base, default: [wood] }
      - { group: fittings }
    inputs:
      - id: length
        name: Length
        translations: { de: { name: Länge }, fr: { name: Longueur }, es: { name: Largo } }
        kind: number
        min: 100
        max: 280
        step: 0.5
        unit: cm
        required: true
        default: 160
      - id: depth
        name: Depth
        translations: { de: { name: Tiefe }, fr: { name: Profondeur }, es: { name: Fondo } }
        kind: number
        min: 60
        max: 100
        step: 0.5
        unit: cm
        required: true
        default: 80
    rules:
      - id: span
        message: This base cannot carry a top of that length.
        translations:
          de: { message: 'Dieses Gestell trägt keine so lange Platte.' }
          fr: { message: 'Ce piètement ne porte pas un plateau aussi long.' }
          es: { message: 'Esta base no soporta un tablero tan largo.' }
        assert: { compare: [{ input: length }, '<=', { property: span, of: base }] }
      - id: lifting-area
        message: The motors lift at most 1.8 m².
        translations:
          de: { message: 'Die Motoren heben höchstens 1,8 m².' }
          fr: { message: 'Les moteurs soulèvent au plus 1,8 m².' }
          es: { message: 'Los motores elevan como máximo 1,8 m².' }
        assert:
          if: base:lifting
          then: { compare: [&area { times: [{ input: length }, { input: depth }, 0.0001] }, '<=', 1.8] }
      - id: drawer-room
        message: Each drawer needs 60 cm of length.
        translations:
          de: { message: 'Jede Schublade braucht 60 cm Länge.' }
          fr: { message: 'Chaque tiroir demande 60 cm de longueur.' }
          es: { message: 'Cada cajón necesita 60 cm de largo.' }
        assert: { compare: [{ times: [{ count: fittings:drawer }, 60] }, '<=', { input: length }] }
    steps:
      - id: size
        name: Size
        translations: { de: { name: Maße }, fr: { name: Dimensions }, es: { name: Medidas } }
        inputs: [length, depth]
      - id: materials
        name: Materials
        translations: { de: { name: Material }, fr: { name: Matériaux }, es: { name: Materiales } }
        groups: [top, base]
      - id: fittings
        name: Fittings
        translations: { de: { name: Zubehör }, fr: { name: Accessoires }, es: { name: Accesorios } }
        groups: [fittings]
    layers:
      - { image: pictures/desk/ground.svg#long, when: &long { compare: [{ input: length }, '>=', 190] } }
      - { image: pictures/desk/ground.svg, when: &short { not: *long } }
      - { image: pictures/desk/base-wood.svg, when: { all: [base:wood, *short] } }
      - { image: pictures/desk/base-wood.svg#long, when: { all: [base:wood, *long] } }
      - { image: pictures/desk/base-steel.svg, when: { all: [base:steel, *short] } }
      - { image: pictures/desk/base-steel.svg#long, when: { all: [base:steel, *long] } }
      - { image: pictures/desk/base-lifting.svg, when: { all: [base:lifting, *short] } }
      - { image: pictures/desk/base-lifting.svg#long, when: { all: [base:lifting, *long] } }
      - { image: pictures/desk/cable-tray.svg, when: fittings:cable-tray }
      - { image: pictures/desk/drawer-1.svg, when: { compare: [{ count: fittings:drawer }, '>=', 1] } }
      - { image: pictures/desk/drawer-2.svg, when: { compare: [{ count: fittings:drawer }, '>=', 2] } }
      - { image: pictures/desk/drawer-3.svg, when: { compare: [{ count: fittings:drawer }, '>=', 3] } }
      - { image: pictures/desk/top-ash.svg, when: { all: [top:ash, *short] } }
      - { image: pictures/desk/top-ash.svg#long, when: { all: [top:ash, *long] } }
      - { image: pictures/desk/top-oak.svg, when: { all: [top:oak, *short] } }
      - { image: pictures/desk/top-oak.svg#long, when: { all: [top:oak, *long] } }
      - { image: pictures/desk/top-walnut.svg, when: { all: [top:walnut, *short] } }
      - { image: pictures/desk/top-walnut.svg#long, when: { all: [top:walnut, *long] } }
      - { image: pictures/desk/top-linoleum.svg, when: { all: [top:linoleum, *short] } }
      - { image: pictures/desk/top-linoleum.svg#long, when: { all: [top:linoleum, *long] } }
      - { image: pictures/desk/things.svg, when: *short }
      - { image: pictures/desk/things.svg#long, when: *long }
    parts:
      - { sku: BOARD-ASH, name: 'Ash, m²', when: top:ash, quantity: *area }
      - { sku: BOARD-OAK, name: 'Oak, m²', when: top:oak, quantity: *area }
      - { sku: BOARD-WALNUT, name: 'Walnut, m²', when: top:walnut, quantity: *area }
      - { sku: BOARD-LINO, name: 'Linoleum, m²', when: top:linoleum, quantity: *area }
    prices:
      - currency: EUR
        base: 0
        taxIncluded: true
        unpriced: unavailable
        options:
          base:wood: 18000
          base:steel: 24000
          base:lifting: 52000
          fittings:drawer: 7500
          fittings:cable-tray: 3900
        # Each top is charged for at least one square metre.
        surcharges:
          - id: ash-by-area
            name: Top, cut to size
            translations:
              &cut {
                de: { name: Platte nach Maß },
                fr: { name: Plateau sur mesure },
                es: { name: Tablero a medida },
              }
            when: top:ash
            amount: 32000
            per: &charged { max: [*area, 1] }
          - id: oak-by-area
            name: Top, cut to size
            translations: *cut
            when: top:oak
            amount: 39000
            per: *charged
          - id: walnut-by-area
            name: Top, cut to size
            translations: *cut
            when: top:walnut
            amount: 64000
            per: *charged
          - id: linoleum-by-area
            name: Top, cut to size
            translations: *cut
            when: top:linoleum
            amount: 28000
            per: *charged
          - id: delivery
            name: Delivery
            translations: { de: { name: Lieferung }, fr: { name: Livraison }, es: { name: Entrega } }
            grid: { by: [{ input: length }], upTo: [[200, 280]], amounts: [4900, 9900] }
    tests:
      - id: usual-size
        selections: [top:oak, base:wood]
        inputs: { length: 160, depth: 80 }
        valid: true
        total: 72820
