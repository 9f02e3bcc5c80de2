# The riverscape analysis, from raw files to a report. See docs/workflows.md.
#
#   make -j 4 -f Makefile RIVERS=rivers.gpkg COORDS=fish.coords POPMAP=fish.popmap GENOTYPES=snps.vcf.gz
#
# Set the variables below on the command line, or in thalweg.mk in the working folder.

RIVERS =
COORDS =
GENOTYPES =
# Without it each sample is a site, unless NETWORK_OPTIONS pools them.
POPMAP =
# Columns of the rivers, with commas between. Without any, there is no search for resistance.
COVARIATES =
OUT = results
SEED = 1
THREADS = 1

NETWORK_OPTIONS =
# For st-gendist and st-fit alike: the distance and the filters.
GENOTYPE_OPTIONS =
MANTEL_OPTIONS = --and-log
FIT_OPTIONS = --bootstrap 200
RESISTANCE_OPTIONS = --replicates 3

-include thalweg.mk

MAKEFLAGS += --no-builtin-rules
.DELETE_ON_ERROR:
.PHONY: all

# Checks

SPECIAL := : ; % = \ ' " ` & | < > ( ) [ ] * ? $$ \#
is_plain = $(if $(or $(word 2,x$1x),$(filter -%,$1),$(strip $(foreach c,$(SPECIAL),$(findstring $c,$1)))),,yes)

$(foreach name,RIVERS COORDS GENOTYPES OUT,$(if $($(name)),,\
  $(error $(name) is not set; give $(name)=PATH on the command line or in thalweg.mk)))
$(foreach name,RIVERS COORDS GENOTYPES POPMAP OUT,$(if $(call is_plain,$($(name))),,\
  $(error $(name) is "$($(name))", and make cannot take a space or any of $(SPECIAL) in a name; \
    link it under a plain name, or use the Snakefile)))
$(foreach name,RIVERS COORDS GENOTYPES POPMAP,$(if $($(name)),$(if $(wildcard $($(name))),,\
  $(error $(name) is $($(name)), and there is no such file; check the path))))

# What a step depends on

DIR := $(patsubst %/,%,$(OUT))
quoted = '$(subst ','\'',$1)'

# A file with the side files that the tools find beside it, or with all that is in a FileGDB.
SIDES := .dbf .shx .prj .cpg .DBF .SHX .PRJ .CPG .bim .fam .map .vcfsnp .samples .id
beside = $(foreach stem,$1 $(basename $1),$(addprefix $(stem),$(SIDES) $(SIDES:=.gz)))
whole = $1 $(wildcard $(call beside,$(1:.gz=)) $(filter %.gdb/*,$(1:/=)/*))

# A step depends on the files that its call names, and on a stamp that is named after the call.
# So a change to a file or to an option reruns the step.
named_in = $(foreach each,$(subst =, ,$(subst ', ,$(subst ", ,$1))),$(if $(call is_plain,$(each)),$(if $(wildcard $(each)),$(call whole,$(each)))))
stamp_of = $(DIR)/.calls/$1.$(firstword $(shell printf %s $(call quoted,$($1)) | cksum))
needs = $(call stamp_of,$1) $(call named_in,$(wordlist 2,999,$($1)))

$(DIR)/.calls/%:
	@mkdir -p $(@D) && rm -f $(basename $@).* && touch $@

# The steps

NETWORK := $(DIR)/network.geojson
network = st-network $(RIVERS) --coords $(COORDS) $(if $(POPMAP),--popmap $(POPMAP)) $(NETWORK_OPTIONS)
genetic = st-gendist $(GENOTYPES) --network $(NETWORK) --seed $(SEED) $(GENOTYPE_OPTIONS)
mantel = st-mantel $(DIR)/genetic.tsv $(DIR)/km.tsv --seed $(SEED) $(MANTEL_OPTIONS)
fit = st-fit $(NETWORK) --genotypes $(GENOTYPES) --seed $(SEED) $(GENOTYPE_OPTIONS) $(FIT_OPTIONS)
resistance = resist-ga $(NETWORK) -g $(DIR)/genetic.tsv -v $(call quoted,$(COVARIATES)) --seed $(SEED) $(RESISTANCE_OPTIONS)

FITTED := $(addprefix $(DIR)/,fit.geojson edges.tsv pairs.tsv)
REPORTED := $(addprefix $(DIR)/,fit.geojson genetic.tsv km.tsv mantel.tsv pairs.tsv \
  $(if $(COVARIATES),resistance.HallOfFame.tsv resistance.varImportance.tsv))
report = st-plot report $(REPORTED)

all: $(addprefix $(DIR)/,dimensions.tsv tree.nwk map.svg report.html)

$(NETWORK): $(call needs,network)
	$(network) -o $@

$(DIR)/genetic.tsv: $(NETWORK) $(call needs,genetic)
	$(genetic) --threads $(THREADS) -o $@

$(DIR)/km.tsv: $(NETWORK)
	st-streamdist $< -o $@

$(DIR)/dimensions.tsv: $(NETWORK)
	network-dims $< -o $@

$(DIR)/mantel.tsv: $(DIR)/genetic.tsv $(DIR)/km.tsv $(call needs,mantel)
	$(mantel) --threads $(THREADS) -o $@

# In every version of make, the targets of a pattern rule come from one run of its recipe.
$(DIR)/fit%geojson $(DIR)/edges%tsv $(DIR)/pairs%tsv: $(NETWORK) $(call needs,fit)
	$(fit) --threads $(THREADS) --edges $(DIR)/edges.tsv --pairs $(DIR)/pairs.tsv -o $(DIR)/fit.geojson

$(DIR)/resistance%HallOfFame.tsv $(DIR)/resistance%varImportance.tsv: $(NETWORK) $(DIR)/genetic.tsv $(call needs,resistance)
	$(resistance) --threads $(THREADS) -o $(DIR)/resistance > /dev/null

$(DIR)/tree.nwk: $(FITTED)
	stree-dendro $< -o $@

$(DIR)/map.svg: $(FITTED)
	st-plot network $< -o $@

$(DIR)/report.html: $(REPORTED) $(FITTED) $(call needs,report)
	$(report) -o $@

# Make would otherwise take the stamps of the pattern rules for intermediate files, and delete them.
$(call stamp_of,fit) $(call stamp_of,resistance):
