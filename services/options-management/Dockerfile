# From the repository's root: docker build --file services/options-management/Dockerfile .
ARG NODE_IMAGE=node:22-slim

FROM ${NODE_IMAGE} AS build
WORKDIR /source
COPY . .
RUN npm ci --ignore-scripts --workspace scripts --workspace services --workspace tooling
RUN node scripts/build.js options-management

FROM ${NODE_IMAGE}
WORKDIR /service
COPY --from=build /source/services/options-management/package.json ./
COPY --from=build /source/services/options-management/dist ./dist
ENV NODE_ENV=production HOST=0.0.0.0 PORT=4001
USER node
EXPOSE 4001
HEALTHCHECK --interval=10s --timeout=5s --start-period=30s \
  CMD ["node", "-e", "fetch('http://127.0.0.1:' + process.env.PORT + '/healthz').then((reply) => process.exit(reply.ok ? 0 : 1))"]
CMD ["node", "--enable-source-maps", "dist/main.js"]
