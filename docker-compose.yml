# One of each, reachable from this machine only. docs/deployment.md says what production adds.
x-service: &service
  restart: unless-stopped
  read_only: true
  stop_grace_period: 20s
  depends_on:
    mongodb:
      condition: service_healthy
    nats:
      condition: service_healthy

x-settings: &settings
  MONGODB_URL: mongodb://mongodb:27017/?replicaSet=configurator
  NATS_URL: nats://nats:4222
  ADMIN_TOKEN: ${ADMIN_TOKEN:?set ADMIN_TOKEN to a long random text}
  CHECKOUT_TOKEN: ${CHECKOUT_TOKEN:?set CHECKOUT_TOKEN to another long random text}

services:
  options-management:
    <<: *service
    build:
      context: .
      dockerfile: services/options-management/Dockerfile
    environment:
      <<: *settings
      PRODUCTS_PAGE_URL: http://127.0.0.1:${PRODUCTS_PORT:-4002}
    ports:
      - '127.0.0.1:${OPTIONS_PORT:-4001}:4001'

  products-management:
    <<: *service
    build:
      context: .
      dockerfile: services/products-management/Dockerfile
    environment:
      <<: *settings
      SHOPPER_TOKEN: ${SHOPPER_TOKEN:-}
      PAGE_TOKEN: ${SHOPPER_TOKEN:-}
      CORS_ORIGINS: http://127.0.0.1:${OPTIONS_PORT:-4001},http://localhost:${OPTIONS_PORT:-4001}
    ports:
      - '127.0.0.1:${PRODUCTS_PORT:-4002}:4002'

  mongodb:
    # 8.0 does not run on Linux 6.19 to 7.0.13. A volume that 8.0 has written needs MONGODB_VERSION=8.0.
    image: mongo:${MONGODB_VERSION:-7.0}
    command: ['--replSet', 'configurator', '--bind_ip_all']
    restart: unless-stopped
    volumes:
      - mongodb:/data/db
    healthcheck:
      # Transactions need a replica set, so the first check forms one.
      test:
        - CMD
        - mongosh
        - --quiet
        - --eval
        - >-
          if (!db.hello().setName) rs.initiate({ _id: 'configurator', members: [{ _id: 0, host: 'mongodb:27017' }] });
          quit(db.hello().isWritablePrimary ? 0 : 1)
      interval: 5s
      timeout: 10s
      retries: 24

  nats:
    image: nats:2.12-alpine
    command: ['--jetstream', '--store_dir', '/data', '--http_port', '8222']
    restart: unless-stopped
    volumes:
      - nats:/data
    healthcheck:
      test: ['CMD', 'wget', '-q', '-O', '-', 'http://127.0.0.1:8222/healthz']
      interval: 5s
      timeout: 5s
      retries: 24

volumes:
  mongodb:
  nats:
