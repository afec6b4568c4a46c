const ORDER = `__typename
  ... on Order { state totalWithTax payments { amount state }
    lines { id quantity unitPrice unitPriceWithTax customFields { configurationSummary } } }
  ... on ErrorResult { message }`;
const LINE = `${ORDER} ... on OrderInterceptorError { refusal: interceptorError }`;

/** One visitor of Vendure's shop API, with a cart of their own. */
export class Shopper {
  private token = '';

  constructor(
    private readonly url: string,
    public currency = 'EUR',
  ) {}

  async ask(query: string, variables = {}, api = 'shop-api') {
    const reply = await fetch(`${this.url}/${api}?currencyCode=${this.currency}`, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json', Authorization: `Bearer ${this.token}` },
      body: JSON.stringify({ query, variables }),
    });
    this.token = reply.headers.get('vendure-auth-token') ?? this.token;
    const { data, errors } = await reply.json();
    if (errors) throw new Error(errors[0].message);
    return Object.values(data)[0];
  }

  add(variant: number, configurationId?: string) {
    return this.ask(
      `mutation ($variant: ID!, $fields: OrderLineCustomFieldsInput) {
        addItemToOrder(productVariantId: $variant, quantity: 1, customFields: $fields) { ${LINE} } }`,
      { variant, fields: { configurationId } },
    );
  }

  adjust(line: string, quantity: number, fields?: object) {
    return this.ask(
      `mutation ($line: ID!, $quantity: Int!, $fields: OrderLineCustomFieldsInput) {
        adjustOrderLine(orderLineId: $line, quantity: $quantity, customFields: $fields) { ${LINE} } }`,
      { line, quantity, fields },
    );
  }

  async goToPayment() {
    const customer = { firstName: 'Test', lastName: 'Shopper', emailAddress: 'shopper@example.com' };
    await this.ask(
      'mutation ($customer: CreateCustomerInput!) { setCustomerForOrder(input: $customer) { __typename } }',
      { customer },
    );
    await this.ask('mutation { setOrderShippingMethod(shippingMethodId: [1]) { __typename } }');
    return this.ask(`mutation { transitionOrderToState(state: "ArrangingPayment") {
      ${ORDER} ... on OrderStateTransitionError { refusal: transitionError } } }`);
  }

  pay() {
    return this.ask(`mutation { addPaymentToOrder(input: { method: "card", metadata: {} }) {
      ${ORDER} ... on PaymentDeclinedError { refusal: paymentErrorMessage } } }`);
  }
}
