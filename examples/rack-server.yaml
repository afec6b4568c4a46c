# yaml-language-server: $schema=../contracts/generated/catalog.schema.json
# Quantities: processors, memory and disks, counted against sockets, slots, bays and watts. Amounts are in cents.

format: 1

groups:
  - id: chassis
    name: Chassis
    min: 1
    options:
      - id: 1u
        name: 1U, one socket, 4 bays
        sku: CH-1U
        properties: { sockets: 1, bays: 4, watts: 60 }
      - id: 2u
        name: 2U, two sockets, 12 bays
        sku: CH-2U
        properties: { sockets: 2, bays: 12, watts: 90 }

  - id: processor
    name: Processors
    min: 1
    options:
      - { id: 16-core, name: 16 cores, sku: CPU-16, quantity: { max: 2 }, properties: { watts: 150 } }
      - { id: 48-core, name: 48 cores, sku: CPU-48, quantity: { max: 2 }, properties: { watts: 290 } }

  - id: memory
    name: Memory
    description: Each processor has eight slots.
    min: 1
    options:
      - { id: 32gb, name: 32 GB module, sku: RAM-32, quantity: { min: 2, max: 16 }, properties: { watts: 5 } }
      - { id: 64gb, name: 64 GB module, sku: RAM-64, quantity: { min: 2, max: 16 }, properties: { watts: 8 } }

  - id: disks
    name: Disks
    description: From six SSDs on, each costs less.
    min: 1
    max: 2
    options:
      - { id: ssd, name: 2 TB SSD, sku: SSD-2, quantity: { max: 12 }, properties: { watts: 12 } }
      - id: hdd
        name: 16 TB hard disk
        sku: HDD-16
        quantity: { max: 12 }
        properties: { watts: 9 }
        availability: { leadTimeDays: 10 }

  - id: supply
    name: Power supply
    min: 1
    options:
      - { id: 550w, name: 550 W, sku: PSU-550, properties: { watts: 550 } }
      - { id: 1200w, name: 1200 W, sku: PSU-1200, properties: { watts: 1200 } }

rules:
  - id: processor-sockets
    message: Each processor needs a socket in the chassis.
    assert: { compare: [{ count: processor:* }, '<=', { property: sockets, of: chassis }] }
  - id: memory-slots
    message: A processor takes at most eight memory modules.
    assert: { compare: [{ count: memory:* }, '<=', { times: [{ count: processor:* }, 8] }] }
  - id: disk-bays
    message: Each disk needs a bay in the chassis.
    assert: { compare: [{ count: disks:* }, '<=', { property: bays, of: chassis }] }
  - id: power-budget
    message: The parts may draw at most 80% of what the power supply gives.
    assert:
      compare:
        - { sum: watts, of: [chassis, processor, memory, disks] }
        - '<='
        - { times: [{ property: watts, of: supply }, 0.8] }

products:
  - id: rack-server
    name: Rack server
    description: 'Counted parts: never more than the sockets, slots, bays and power supply allow.'
    offers:
      - { group: chassis, default: [1u] }
      - { group: processor, default: [16-core] }
      - { group: memory, default: [32gb] }
      - { group: disks, default: [ssd] }
      - { group: supply, default: [550w] }
    parts:
      - { sku: CADDY, name: Disk caddy, quantity: { count: disks:* } }
    prices:
      - currency: EUR
        base: 0
        taxIncluded: false
        unpriced: unavailable
        options:
          chassis:1u: 89000
          chassis:2u: 149000
          processor:16-core: 62000
          processor:48-core: 240000
          memory:32gb: 11000
          memory:64gb: 23000
          disks:ssd: 21000
          disks:hdd: 32000
          supply:550w: 0
          supply:1200w: 18000
        overrides:
          - id: many-ssds
            when: { compare: [{ count: disks:ssd }, '>=', 6] }
            options: { disks:ssd: 19000 }
    tests:
      - id: six-ssds-cost-less
        selections: [chassis:2u, processor:16-core, memory:32gb, disks:ssd, supply:550w]
        quantities: { disks:ssd: 6 }
        valid: true
        total: 347000
