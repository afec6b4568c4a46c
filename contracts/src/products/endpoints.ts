export const questionEndpoints = {
  evaluate: 'POST /v1/products/{product}/evaluate',
  validate: 'POST /v1/products/{product}/validate',
  explain: 'POST /v1/products/{product}/explain',
  repair: 'POST /v1/products/{product}/repair',
  complete: 'POST /v1/products/{product}/complete',
  count: 'POST /v1/products/{product}/count',
  getForm: 'GET /v1/products/{product}/form',
  getAnalysis: 'GET /v1/products/{product}/analysis',
} as const;

export const configurationEndpoints = {
  select: 'POST /v1/configurations/{configuration}/select',
  unselect: 'POST /v1/configurations/{configuration}/unselect',
  confirm: 'POST /v1/configurations/{configuration}/confirm',
  verify: 'POST /v1/configurations/{configuration}/verify',
  createConfiguration: 'POST /v1/configurations',
  getConfiguration: 'GET /v1/configurations/{configuration}',
  updateConfiguration: 'PATCH /v1/configurations/{configuration}',
  listConfigurations: 'GET /v1/configurations',
  eraseConfiguration: 'DELETE /v1/configurations/{configuration}',
} as const;

export const cacheEndpoints = {
  listGroups: 'GET /v1/groups',
  listOptions: 'GET /v1/groups/{group}/options',
  getOption: 'GET /v1/groups/{group}/options/{option}',
} as const;

export const productEditingEndpoints = {
  listProducts: 'GET /v1/products',
  getProduct: 'GET /v1/products/{product}',
  putProduct: 'PUT /v1/products/{product}',
  deleteProduct: 'DELETE /v1/products/{product}',
  copyProduct: 'POST /v1/products/{product}/copies',
  listVariants: 'GET /v1/products/{product}/variants',
  getVariant: 'GET /v1/products/{product}/variants/{variant}',
  putVariant: 'PUT /v1/products/{product}/variants/{variant}',
  deleteVariant: 'DELETE /v1/products/{product}/variants/{variant}',
  unlinkAttribute: 'PUT /v1/products/{product}/variants/{variant}/overrides/{attribute}',
  linkAttribute: 'DELETE /v1/products/{product}/variants/{variant}/overrides/{attribute}',
  listAttributes: 'GET /v1/attributes',
  getAttribute: 'GET /v1/attributes/{attribute}',
  putAttribute: 'PUT /v1/attributes/{attribute}',
  deleteAttribute: 'DELETE /v1/attributes/{attribute}',
  deleteAttributeValue: 'DELETE /v1/attributes/{attribute}/values/{value}',
  listCategories: 'GET /v1/categories',
  getCategory: 'GET /v1/categories/{category}',
  putCategory: 'PUT /v1/categories/{category}',
  deleteCategory: 'DELETE /v1/categories/{category}',
  importProducts: 'POST /v1/imports',
  exportProducts: 'GET /v1/catalog',
} as const;

export const productHistoryEndpoints = {
  listProductRevisions: 'GET /v1/revisions',
  getProductRevision: 'GET /v1/revisions/{revision}',
  revertProducts: 'POST /v1/revisions/{revision}/revert',
  undoProductRevision: 'POST /v1/revisions/{revision}/undo',
} as const;

export const productHealthEndpoints = { listProductHealth: 'GET /v1/product-health' } as const;

export const productsEndpoints = {
  ...questionEndpoints,
  ...configurationEndpoints,
  ...cacheEndpoints,
  ...productEditingEndpoints,
  ...productHistoryEndpoints,
  ...productHealthEndpoints,
} as const;
