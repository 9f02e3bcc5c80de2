#!/bin/sh
# Generates the example in the folder named, and runs the stream-tree analysis on it.
set -eu
root=$(cd "$(dirname "$0")/.." && pwd)
PATH=$root/dist/bin:$PATH
thalweg example "$1" --force --quiet
cd "$1"

show() {
  printf '\n$ %s\n' "$1"
  eval "$1"
}

show 'st-network rivers.shp --coords fish.coords --popmap fish.popmap > net.geojson'
show 'st-gendist fish.vcf --popmap fish.popmap -d LINFST > gen.tsv'
show 'st-streamdist net.geojson | tee km.tsv | st-mantel gen.tsv - --and-log --seed 1 | tee mantel.tsv'
show 'st-fit net.geojson --genotypes fish.vcf --bootstrap 200 --seed 1 --edges edges.tsv --pairs pairs.tsv > fit.geojson'
show 'stree-dendro fit.geojson > tree.nwk'
show 'network-dims fit.geojson'
show 'st-plot network fit.geojson --width 140 -o map.svg'
show 'st-plot report fit.geojson gen.tsv km.tsv mantel.tsv pairs.tsv -o report.html'

printf '\nThe five edges that divide the fish most for their length. The dam is on the first.\n'
awk -F '\t' 'NR == 1 { print "EDGE_ID     from       to     km  fittedD     95% interval" }
  NR > 1 && NR < 7 { printf "%7s %8s %8s %6.1f %8.4f  %.4f - %.4f\n", $1, $2, $3, $5, $6, $7, $8 }' edges.tsv
printf '\nOpen the report in a browser: %s/report.html\n' "$1"
