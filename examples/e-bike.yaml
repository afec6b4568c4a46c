# yaml-language-server: $schema=../contracts/generated/catalog.schema.json
# Two e-bikes that share one catalog. Amounts are in cents.

format: 1

groups:
  - id: frame
    name: Frame
    description: The shape decides how you get on and what you can carry.
    translations:
      de:
        name: Rahmen
        description: Die Form bestimmt, wie Sie aufsteigen und was Sie transportieren.
    min: 1
    options:
      - id: step-through
        name: Step-through
        description: Easy to mount, upright to ride.
        translations:
          de:
            name: Tiefeinsteiger
            description: Bequemer Aufstieg, aufrechte Haltung.
      - id: diamond
        name: Diamond
        description: Stiff and light, for long distances.
        translations:
          de:
            name: Diamantrahmen
            description: Steif und leicht, für lange Strecken.
      - id: longtail
        name: Longtail
        description: Carries up to 80 kg behind the saddle.
        translations:
          de: { name: Longtail, description: Trägt hinten bis zu 80 kg. }

  - id: size
    name: Size
    description: Go by your height. Between two sizes, take the smaller.
    translations:
      de:
        name: Größe
        description: Richten Sie sich nach Ihrer Körpergröße. Im Zweifel die kleinere.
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
    min: 1
    options:
      - { id: graphite, name: Graphite, translations: { de: { name: Graphit } } }
      - id: chalk
        name: Chalk white
        translations: { de: { name: Kreideweiß } }
      - { id: moss, name: Moss green, translations: { de: { name: Moosgrün } } }
      - { id: coral, name: Coral, translations: { de: { name: Koralle } } }
      - id: mustard
        name: Mustard
        translations: { de: { name: Senfgelb } }
        retired: true

  - id: motor
    name: Motor
    description: More torque flattens hills and moves heavier loads.
    translations:
      de:
        name: Motor
        description: Mehr Drehmoment hilft am Berg und mit schwerer Last.
    min: 1
    options:
      - id: hub
        name: Rear hub, 45 Nm
        description: Quiet, for flat towns.
        translations:
          de: { name: 'Heckmotor, 45 Nm', description: 'Leise, für flache Städte.' }
      - id: mid
        name: Mid-drive, 65 Nm
        description: The all-rounder.
        translations:
          de: { name: 'Mittelmotor, 65 Nm', description: Der Allrounder. }
      - id: torque
        name: Mid-drive, 90 Nm
        description: For steep streets and full loads.
        translations:
          de:
            name: Mittelmotor, 90 Nm
            description: Für steile Straßen und volle Ladung.
      - id: speed
        name: Speed drive, 45 km/h
        description: Needs a number plate in the EU.
        translations:
          de:
            name: Speed-Antrieb, 45 km/h
            description: Braucht in der EU ein Kennzeichen.

  - id: battery
    name: Battery
    description: Ranges are for mixed roads at medium support.
    translations:
      de:
        name: Akku
        description: Reichweiten gelten für gemischte Strecken bei mittlerer Unterstützung.
    min: 1
    options:
      - id: '400'
        name: 400 Wh, about 60 km
        translations: { de: { name: '400 Wh, etwa 60 km' } }
        excludes: [motor:speed, motor:torque]
      - id: '625'
        name: 625 Wh, about 95 km
        translations: { de: { name: '625 Wh, etwa 95 km' } }
      - id: '800'
        name: 800 Wh, about 125 km
        translations: { de: { name: '800 Wh, etwa 125 km' } }
        requires: [{ anyOf: [motor:mid, motor:torque, motor:speed] }]

  - id: gears
    name: Gears
    description: Hub gears shift at a standstill and need little care.
    translations:
      de:
        name: Schaltung
        description: Nabenschaltungen schalten im Stand und brauchen wenig Pflege.
    min: 1
    options:
      - id: single
        name: Single speed
        translations: { de: { name: Ein Gang } }
      - id: derailleur
        name: 11-speed derailleur
        translations: { de: { name: 11-Gang-Kettenschaltung } }
      - id: hub-8
        name: 8-speed hub
        translations: { de: { name: 8-Gang-Nabe } }
      - id: stepless
        name: Stepless automatic
        translations: { de: { name: Stufenlose Automatik } }

  - id: drive
    name: Drive
    description: A belt needs no oil and lasts about three times as long.
    translations:
      de:
        name: Antrieb
        description: Ein Riemen braucht kein Öl und hält etwa dreimal so lange.
    min: 1
    options:
      - { id: chain, name: Chain, translations: { de: { name: Kette } } }
      - id: belt
        name: Carbon belt
        translations: { de: { name: Carbonriemen } }
        requires: [{ anyOf: [gears:single, gears:hub-8, gears:stepless] }]

  - id: brakes
    name: Brakes
    description: All are hydraulic disc brakes.
    translations:
      de:
        name: Bremsen
        description: Alle sind hydraulische Scheibenbremsen.
    min: 1
    options:
      - id: two-piston
        name: Two-piston
        translations: { de: { name: Zwei Kolben } }
      - id: four-piston
        name: Four-piston
        translations: { de: { name: Vier Kolben } }
      - id: abs
        name: Four-piston with ABS
        translations: { de: { name: Vier Kolben mit ABS } }
        requires: [{ anyOf: [display:colour, display:navigation] }]

  - id: tyres
    name: Tyres
    description: Each has a puncture guard and a reflective stripe.
    translations:
      de:
        name: Reifen
        description: Jeder hat Pannenschutz und Reflexstreifen.
    min: 1
    options:
      - id: street
        name: Street, 47 mm
        translations: { de: { name: 'Straße, 47 mm' } }
      - id: balloon
        name: Balloon, 60 mm
        translations: { de: { name: 'Ballon, 60 mm' } }
      - id: gravel
        name: Gravel, 55 mm
        translations: { de: { name: 'Schotter, 55 mm' } }

  - id: display
    name: Display
    description: Without one, a button on the handlebar sets the support.
    translations:
      de:
        name: Display
        description: Ohne Display regelt eine Taste am Lenker die Unterstützung.
    options:
      - { id: compact, name: Compact, translations: { de: { name: Kompakt } } }
      - { id: colour, name: Colour, translations: { de: { name: Farbdisplay } } }
      - id: navigation
        name: Colour with navigation
        translations: { de: { name: Farbdisplay mit Navigation } }

  - id: carrying
    name: Carrying
    description: Take up to three.
    translations:
      de: { name: Transport, description: Wählen Sie bis zu drei. }
    max: 3
    options:
      - id: rack
        name: Rear rack
        translations: { de: { name: Gepäckträger } }
      - id: basket
        name: Front basket
        translations: { de: { name: Frontkorb } }
      - id: panniers
        name: Pair of panniers
        translations: { de: { name: Packtaschen } }
        requires: [{ anyOf: [carrying:rack] }]
      - id: child-seat
        name: Child seat
        translations: { de: { name: Kindersitz } }
        requires: [{ anyOf: [carrying:rack] }]
        excludes: [motor:speed]
      - id: bench
        name: Passenger bench
        translations: { de: { name: Sitzbank } }
        requires: [{ anyOf: [frame:longtail] }]
        excludes: [carrying:child-seat]

  - id: equipment
    name: Equipment
    description: Fitted before delivery.
    translations:
      de: { name: Ausstattung, description: Wird vor der Lieferung montiert. }
    max: 5
    options:
      - id: mudguards
        name: Mudguards
        translations: { de: { name: Schutzbleche } }
      - id: lights
        name: High-beam lights
        translations: { de: { name: Licht mit Fernlicht } }
      - { id: mirror, name: Mirror, translations: { de: { name: Rückspiegel } } }
      - id: lock
        name: Frame lock
        translations: { de: { name: Rahmenschloss } }
      - id: tracker
        name: GPS tracker
        translations: { de: { name: GPS-Tracker } }
      - id: nameplate
        name: Engraved nameplate
        translations: { de: { name: Graviertes Namensschild } }

  - id: care
    name: Care plan
    description: Runs for three years from delivery.
    translations:
      de: { name: Servicepaket, description: Gilt drei Jahre ab Lieferung. }
    options:
      - id: service
        name: Yearly service
        translations: { de: { name: Jährliche Inspektion } }
      - id: theft
        name: Yearly service and theft cover
        translations: { de: { name: Inspektion und Diebstahlschutz } }
        requires: [{ anyOf: [equipment:lock] }, { anyOf: [equipment:tracker] }]

rules:
  - id: speed-equipment
    message: At 45 km/h you need a mirror, high-beam lights and four-piston brakes.
    translations:
      de:
        message: Für 45 km/h brauchen Sie Rückspiegel, Fernlicht und Vier-Kolben-Bremsen.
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
    assert: { if: gears:stepless, then: display:* }

  - id: tyre-clearance
    message: Mudguards do not fit over gravel tyres.
    translations:
      de: { message: Schutzbleche passen nicht über Schotterreifen. }
    assert: { not: { all: [tyres:gravel, equipment:mudguards] } }

  - id: motor-gears
    message: The rear hub motor takes no hub gears, mid-drives need more than one gear, and the two strongest are too much for the 8-speed hub.
    translations:
      de:
        message: Der Heckmotor verträgt keine Nabenschaltung, Mittelmotoren brauchen mehr als einen Gang, und die beiden stärksten überfordern die 8-Gang-Nabe.
    table:
      groups: [motor, gears]
      allow:
        - [hub, [single, derailleur]]
        - [mid, [derailleur, hub-8, stepless]]
        - [[torque, speed], [derailleur, stepless]]

  - id: frame-fit
    message: The step-through frame ends at size L, and the 800 Wh battery does not fit in size S.
    translations:
      de:
        message: Den Tiefeinsteiger gibt es bis Größe L, und der 800-Wh-Akku passt nicht in Größe S.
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
    translations:
      de:
        name: City-E-Bike
        description: Ein Alltagsrad für Arbeitsweg und Wochenende, auf Bestellung gebaut.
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
        translations: { de: { name: Text auf dem Namensschild } }
        kind: text
        maxLength: 20
        required: true
        when: equipment:nameplate
      - id: inseam
        name: Inside leg
        description: We set the saddle height before delivery.
        translations:
          de:
            name: Schrittlänge
            description: Wir stellen die Sattelhöhe vor der Lieferung ein.
        kind: number
        min: 65
        max: 100
        step: 0.5
        unit: cm
    prices:
      - currency: EUR
        base: 189900
        options:
          colour:moss: 4900
          colour:coral: 4900
          motor:mid: 35000
          motor:torque: 60000
          motor:speed: 95000
          battery:625: 25000
          battery:800: 48000
          gears:single: -9000
          gears:hub-8: 14000
          gears:stepless: 49000
          drive:belt: 18000
          brakes:four-piston: 11000
          brakes:abs: 45000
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
            translations: { de: { name: Rahmenöffnung für den Riemen } }
            when: { all: [frame:diamond, drive:belt] }
            amount: 6000
          - id: commuter-bundle
            name: Commuter bundle discount
            translations: { de: { name: Rabatt für das Pendlerpaket } }
            when:
              all: [carrying:panniers, equipment:mudguards, equipment:lights]
            amount: -5000
        inputs: { engraving: { perUnit: 100 }, inseam: { amount: 1900 } }
      - currency: USD
        base: 209900
        options:
          colour:moss: 5400
          colour:coral: 5400
          motor:mid: 38500
          motor:torque: 66000
          motor:speed: 104500
          battery:625: 27500
          battery:800: 52800
          gears:single: -9900
          gears:hub-8: 15400
          gears:stepless: 53900
          drive:belt: 19800
          brakes:four-piston: 12100
          brakes:abs: 49500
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
            translations: { de: { name: Rahmenöffnung für den Riemen } }
            when: { all: [frame:diamond, drive:belt] }
            amount: 6600
          - id: commuter-bundle
            name: Commuter bundle discount
            translations: { de: { name: Rabatt für das Pendlerpaket } }
            when:
              all: [carrying:panniers, equipment:mudguards, equipment:lights]
            amount: -5500
        inputs: { engraving: { perUnit: 100 }, inseam: { amount: 2100 } }

  - id: cargo-bike
    name: Cargo e-bike
    description: A longtail for two children or a week of shopping.
    translations:
      de:
        name: Lasten-E-Bike
        description: Ein Longtail für zwei Kinder oder den Wocheneinkauf.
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
          de:
            message: Für Mitfahrende auf der Sitzbank braucht es den 90-Nm-Motor.
        assert: { if: carrying:bench, then: motor:torque }
    inputs:
      - id: engraving
        name: Nameplate text
        translations: { de: { name: Text auf dem Namensschild } }
        kind: text
        maxLength: 20
        required: true
        when: equipment:nameplate
    prices:
      - currency: EUR
        base: 379900
        options:
          colour:moss: 4900
          colour:coral: 4900
          motor:torque: 25000
          battery:800: 23000
          gears:hub-8: 14000
          gears:stepless: 49000
          drive:belt: 18000
          brakes:abs: 34000
          tyres:balloon: 3000
          display:compact: 5900
          display:colour: 12900
          display:navigation: 24900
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
          carrying:bench: 16900
        surcharges:
          - id: family-bundle
            name: Family bundle discount
            translations: { de: { name: Rabatt für das Familienpaket } }
            when: { all: [{ any: [carrying:bench, carrying:child-seat] }, care:*] }
            amount: -10000
        inputs: { engraving: { perUnit: 100 } }
      - currency: USD
        base: 419900
        options:
          colour:moss: 5400
          colour:coral: 5400
          motor:torque: 27500
          battery:800: 25300
          gears:hub-8: 15400
          gears:stepless: 53900
          drive:belt: 19800
          brakes:abs: 37400
          tyres:balloon: 3300
          display:compact: 6500
          display:colour: 14200
          display:navigation: 27400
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
          carrying:bench: 18600
        surcharges:
          - id: family-bundle
            name: Family bundle discount
            translations: { de: { name: Rabatt für das Familienpaket } }
            when: { all: [{ any: [carrying:bench, carrying:child-seat] }, care:*] }
            amount: -11000
        inputs: { engraving: { perUnit: 100 } }

variants:
  - product: city-bike
    id: essential
    name: Essential
    translations: { de: { name: Basis } }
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
    translations: { de: { name: Pendler } }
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
    translations: { de: { name: Familie } }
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
