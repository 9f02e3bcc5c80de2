export const STYLE = `
body { font: 15px/1.5 system-ui, sans-serif; color: #222; background: #fff; max-width: 68rem; margin: 0 auto; padding: 1rem 1.2rem 4rem; overflow-wrap: anywhere }
h1 { font-size: 1.6rem; margin-bottom: .2rem }
h2 { font-size: 1.2rem; border-bottom: 1px solid #ccc; margin-top: 2.2rem }
h3 { font-size: 1rem }
nav a { margin-right: 1rem; color: #0072b2 }
.controls { display: flex; flex-wrap: wrap; gap: .5rem; align-items: center }
.controls span, figcaption, .cut { color: #555; font-size: .9rem }
button, select { font: inherit; padding: .1rem .6rem; max-width: 60vw }
.frame { position: relative; border: 1px solid #ccc }
.rivers { display: block; width: 100%; max-height: 80vh; cursor: grab; touch-action: none; user-select: none; fill: none; stroke-linecap: round; stroke-linejoin: round }
.rivers path { vector-effect: non-scaling-stroke }
.rivers [data-site] { stroke: #999; stroke-width: 12 }
.rivers .chosen { stroke: #d55e00 }
.scale { position: absolute; left: 1rem; bottom: .8rem; border-bottom: 2px solid #222; font-size: .8rem; white-space: nowrap; pointer-events: none }
.tip { position: absolute; margin: 0; padding: .4rem .6rem; max-width: 22rem; background: #fff; border: 1px solid #777; font-size: .85rem; grid-template-columns: auto auto; column-gap: .8rem; pointer-events: none }
.tip:not([hidden]) { display: grid }
.tip dt { color: #555 }
.tip dd { margin: 0 }
.legend svg { display: block; width: min(28rem, 100%); height: auto; margin: .3rem auto }
.figures { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(26rem, 100%), 1fr)); gap: 2rem; align-items: start }
figure { margin: 0; break-inside: avoid }
figure svg { width: 100%; height: auto }
summary { cursor: pointer; margin: .4rem 0 }
.table { max-height: 26rem; overflow: auto }
table { border-collapse: collapse; font-size: .85rem; font-variant-numeric: tabular-nums }
th, td { padding: .1rem .7rem; text-align: right; white-space: nowrap; border-bottom: 1px solid #eee }
th { position: sticky; top: 0; background: #f3f3f3 }
pre { white-space: pre-wrap; background: #f3f3f3; padding: .6rem }
`;
