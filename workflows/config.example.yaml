# Delete the sections that you do not need. Paths start from the working folder.
output: results
seed: 1
genotypes: snps.vcf.gz
popmap: fish.popmap

# Or `file: net.geojson`, for a network that you have.
network:
  rivers: rivers.gpkg
  coords: fish.coords

# st-gendist, by region of the genome
distances:
  shards: 8
  options: -d LINFST

# st-fit --per-locus, by locus
per_locus:
  shards: 8
  options: -d FST
  merge_options: --bootstrap 200

# resist-ga, by replicate search
resistance:
  shards: 8
  options: -v dam,slope,temperature --replicates 8
  merge_options: --bootstrap 200
  # Any job takes these three: threads, megabytes and minutes for each of its steps.
  threads: 2
  mem_mb: 4000
  runtime: 240

# geno-snmf, by K and run
ancestry:
  shards: 6
  options: -K 1:6 --repetitions 5

# cost-dist, by source patch
cost:
  shards: 4
  patches: patches.gpkg
  raster: land.tif
