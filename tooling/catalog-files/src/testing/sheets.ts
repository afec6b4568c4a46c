export const AWNING = `Group,Option,Price (EUR),Property: band,Property: lifts,Property: fits,Max quantity,In stock,Lead time,From,SKU,Swatch,Note
Cloth,Plain,0,A,,wall | roof,,12,,,C-1,#fff,Popular
,Striped,20,7,,wall,,sold out,14 days,1.3.2027,,,
Arm,Light,35,,4.5,,4,,,,,,

Input,Min,Max,Step,Unit,Required,Default,Values,Price (EUR)
Width,1000,3000,10,mm,yes,2000,,
Reach,1000,2000,10,mm,yes,,,
Crank side,,,,,,Left,Left | Right,5

Rule,Formula
strength,Width * Reach / 1000000 <= arm.lifts * count(Arm)

Surcharge,When,Price (EUR),Per,Percent,Of
size,"cloth.band = ""A""",,,,
Hem,,2.50,ceil(Width / 1000),,
rush,,,,10%,base; Cloth

Grid: size
Width \\ Reach,up to 1500 mm,2000
2000,300,340
3000,410,"1,480.50"

Part SKU,Quantity
TUBE,Width / 1000
`;

export const GUIDE = `Equipment,Price (EUR),City,Sport
Base price,,19990,24990
Engine
1.0,0,S,–
2.0,1500,O,S
Comfort
Sunroof,900,–,O
Heated seats,300,O,150

S = standard; O = optional; – = not available`;
