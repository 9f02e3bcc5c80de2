/** The papers behind each method. */
export const CITATIONS = {
  'stream tree': [
    'Kalinowski ST, Meeuwig MH, Narum SR, Taper ML (2008). Stream trees: a statistical method for mapping genetic differences between populations of freshwater organisms to the sections of streams that connect them. Canadian Journal of Fisheries and Aquatic Sciences 65: 2752–2760.',
    'Chafin TK, Mussmann SM, Douglas MR, Douglas ME (2024). autoStreamTree: genomic variant data fitted to geospatial networks. Journal of Open Source Software.',
  ],
  FST: [
    'Weir BS, Cockerham CC (1984). Estimating F-statistics for the analysis of population structure. Evolution 38: 1358–1370.',
  ],
  LINFST: [
    'Rousset F (1997). Genetic differentiation and estimation of gene flow from F-statistics under isolation by distance. Genetics 145: 1219–1228.',
  ],
  JOST: [
    'Jost L (2008). GST and its relatives do not measure differentiation. Molecular Ecology 17: 4015–4026.',
  ],
  CHORD: [
    'Cavalli-Sforza LL, Edwards AWF (1967). Phylogenetic analysis: models and estimation procedures. Evolution 21: 550–570.',
  ],
  Mantel: [
    'Mantel N (1967). The detection of disease clustering and a generalized regression approach. Cancer Research 27: 209–220.',
  ],
  resistance: [
    'Clarke RT, Rothery P, Raybould AF (2002). Confidence limits for regression relationships between distance matrices: estimating gene flow with distance. Journal of Agricultural, Biological, and Environmental Statistics 7: 361–372.',
    'Peterman WE (2018). ResistanceGA: an R package for the optimization of resistance surfaces using genetic algorithms. Methods in Ecology and Evolution 9: 1638–1647.',
  ],
  PCA: [
    'Patterson N, Price AL, Reich D (2006). Population structure and eigenanalysis. PLoS Genetics 2: e190.',
  ],
  sNMF: [
    'Frichot E, Mathieu F, Trouillon T, Bouchard G, François O (2014). Fast and efficient estimation of individual ancestry coefficients. Genetics 196: 973–983.',
  ],
  LFMM: [
    'Caye K, Jumentier B, Lepeule J, François O (2019). LFMM 2: fast and accurate inference of gene-environment associations in genome-wide studies. Molecular Biology and Evolution 36: 852–860.',
  ],
  HydroRIVERS: [
    'Lehner B, Grill G (2013). Global river hydrography and network routing: baseline data and new approaches to study the world’s large river systems. Hydrological Processes 27: 2171–2186.',
  ],
} as const;

export type Topic = keyof typeof CITATIONS;
