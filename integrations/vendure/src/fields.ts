import { type CustomFieldConfig, LanguageCode } from '@vendure/core';

declare module '@vendure/core' {
  interface CustomProductVariantFields {
    configuratorProduct?: string | null;
  }
  interface CustomOrderLineFields {
    configurationId?: string | null;
    configurationSummary?: string | null;
    configurationParts?: string | null;
  }
}

function labelled(value: string): Pick<CustomFieldConfig, 'label' | 'nullable'> {
  return { label: [{ languageCode: LanguageCode.en, value }], nullable: true };
}

export const VARIANT_FIELDS: CustomFieldConfig[] = [
  { name: 'configuratorProduct', type: 'string', ...labelled('Product id in the configurator') },
];

export const LINE_FIELDS: CustomFieldConfig[] = [
  { name: 'configurationId', type: 'string', ...labelled('Configuration') },
  { name: 'configurationSummary', type: 'text', readonly: true, ...labelled('Choices') },
  { name: 'configurationParts', type: 'text', readonly: true, public: false, ...labelled('Parts') },
];
