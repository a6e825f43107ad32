"""Writers: Antimony, SBML, SED-ML and COMBINE archives, all from one network."""
