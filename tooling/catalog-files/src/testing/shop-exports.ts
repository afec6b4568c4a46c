export const SHOPIFY = `Handle,Title,Body (HTML),Vendor,Status,Option1 Name,Option1 Value,Option2 Name,Option2 Value,Variant SKU,Variant Inventory Tracker,Variant Inventory Qty,Variant Inventory Policy,Variant Price,Variant Barcode,Image Src,Variant Image
tee,Tee,<p>Soft &amp; light</p><style>p{}</style>,Acme,active,Colour,Red,Size,S,T-RS,shopify,3,deny,10.00,'4006381333931,https://a.example/t.png,https://a.example/r.png
tee,,,,,,Red,,L,T-RL,shopify,0,deny,12.00,,,https://a.example/r.png
tee,,,,,,Blue,,S,T-BS,shopify,0,continue,11.00,123,,
tee,,,,,,Blue,,L,T-BL,,0,deny,15.50,,,
tee,,,,,,Gold,,L,T-GL,shopify,0,deny,30.00,,,
tee,,,,,,,,,,,,,,,https://a.example/back.png,
cap,Cap,,Acme,draft,Colour,Green,,,,,,,8.00,,,
mug,Mug,,Acme,active,Title,Default Title,,,M-1,,,,6.00,,,
`;

export const WOOCOMMERCE = `ID,Type,SKU,Name,Published,In stock?,Date sale price ends,Sale price,Regular price,Parent,Attribute 1 name,Attribute 1 value(s),Attribute 1 default,Attribute 2 name,Attribute 2 value(s)
7,variable,,Rug,1,1,,,,,Size,"1\\,5 m, 2 m, 3 m",2 m,Edge,"Plain, Fringed"
8,variation,R-1,Rug - small,1,1,,,90,id:7,Size,"1\\,5 m",,Edge,
9,variation,R-2,Rug - medium,1,backorder,2999-01-31,100,120,id:7,Size,2 m,,Edge,Plain
10,variation,R-3,Rug - large,0,1,,,150,id:7,Size,3 m,,Edge,Plain
11,external,E,Elsewhere,1,1,,,5,,,,,,
`;

const SELECTIONS =
  'name=Pole,type=radio,required=1,sku=P-1,price=10.0000,default=1,default_qty=2.0000,price_type=percent|name=Pegs, steel,type=checkbox,required=0,sku=P-2,price=3.0000,default=0,default_qty=1.0000,price_type=fixed';

export const MAGENTO = `sku,store_view_code,attribute_set_code,product_type,name,visibility,price,special_price,is_in_stock,bundle_price_type,bundle_values,configurable_variations
P-1,,Default,simple,Short pole,Not Visible Individually,14.000000,,1,,,
P-1,de,Default,simple,Kurze Stange,,,,,,,
P-2,,Default,simple,Peg,Not Visible Individually,2.500000,2.000000,1,,,
KIT,,Default,bundle,Kit,Catalog,99,,1,dynamic,"${SELECTIONS}",
SET,,Default,bundle,Set,Catalog,50,90,1,fixed,"${SELECTIONS}",
ROD,,Default,configurable,Rod,Catalog,,,1,,,"sku=P-1,length=Long|sku=P-2,length=Short"
`;
