#!/bin/sh
# Generates the example in the folder named, and runs the stream-tree analysis on it.
set -eu
root=$(cd "$(dirname "$0")/.." && pwd)
PATH=$root/dist/bin:$PATH
node "$root/scripts/make-example.js" "$1"
cd "$1"

show() {
  printf '\n$ %s\n' "$1"
  eval "$1"
}

show 'st-network rivers.gpkg --coords fish.coords --popmap fish.popmap > net.geojson'
show 'st-gendist snps.vcf.gz --popmap fish.popmap -d LINFST > gen.tsv'
show 'st-streamdist net.geojson | st-mantel gen.tsv - --and-log --seed 1'
show 'st-fit net.geojson -g gen.tsv | tee fit.geojson | stree-dendro > tree.nwk'
show 'network-dims fit.geojson'

printf '\nThe five edges that divide the fish most:\n'
node "$root/scripts/rank-edges.js" fit.geojson
printf '\nThe files are in %s/. To see the map, open fit.geojson in QGIS and colour it by fittedD.\n' "$1"
