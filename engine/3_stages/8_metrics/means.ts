import type { Metrics } from "../../1_types/result.ts";

/** The mean of each metric; null where any component lacks it. */
export function meansOf(components: readonly Metrics[]): Metrics {
  const last = components.length - 1;
  if (last === 0) return metricsOf(components[0]);
  let sums = components[0];
  for (let i = 1; i <= last; i++) sums = sumOver(sums, components[i], i === last ? last + 1 : 1);
  return sums;
}

// V8 lays these objects out anew, and compiles their readers again, each time that a key gets its
// first fraction. It does not if the key has first held something other than a number.
metricsOf({} as Metrics);

// Both of these spell out every key, since a loop over the keys takes ten times as long.

function metricsOf(a: Metrics): Metrics {
  return {
    size: a.size,
    carbons: a.carbons,
    cf2Count: a.cf2Count,
    nSpacer: a.nSpacer,
    ringSize: a.ringSize,
    branching: a.branching,
    diameter: a.diameter,
    radius: a.radius,
    meanEccentricity: a.meanEccentricity,
    medianEccentricity: a.medianEccentricity,
    effectiveGraphResistance: a.effectiveGraphResistance,
    effectiveGraphResistanceBde: a.effectiveGraphResistanceBde,
    smartsCentrality: a.smartsCentrality,
    minDistToCentre: a.minDistToCentre,
    minDistToBarycentre: a.minDistToBarycentre,
    maxDistToPeriphery: a.maxDistToPeriphery,
    minResistanceDistToCentre: a.minResistanceDistToCentre,
    minResistanceDistToBarycentre: a.minResistanceDistToBarycentre,
    maxResistanceDistToPeriphery: a.maxResistanceDistToPeriphery,
    componentFraction: a.componentFraction,
    atomFraction: a.atomFraction,
  };
}

/** (a + b) / n */
function sumOver(a: Metrics, b: Metrics, n: number): Metrics {
  return {
    size: (a.size + b.size) / n,
    carbons: (a.carbons + b.carbons) / n,
    cf2Count: (a.cf2Count + b.cf2Count) / n,
    nSpacer: (a.nSpacer + b.nSpacer) / n,
    ringSize: (a.ringSize + b.ringSize) / n,
    branching: over(a.branching, b.branching, n),
    diameter: over(a.diameter, b.diameter, n),
    radius: over(a.radius, b.radius, n),
    meanEccentricity: over(a.meanEccentricity, b.meanEccentricity, n),
    medianEccentricity: over(a.medianEccentricity, b.medianEccentricity, n),
    effectiveGraphResistance: over(a.effectiveGraphResistance, b.effectiveGraphResistance, n),
    effectiveGraphResistanceBde: over(
      a.effectiveGraphResistanceBde,
      b.effectiveGraphResistanceBde,
      n,
    ),
    smartsCentrality: over(a.smartsCentrality, b.smartsCentrality, n),
    minDistToCentre: over(a.minDistToCentre, b.minDistToCentre, n),
    minDistToBarycentre: over(a.minDistToBarycentre, b.minDistToBarycentre, n),
    maxDistToPeriphery: over(a.maxDistToPeriphery, b.maxDistToPeriphery, n),
    minResistanceDistToCentre: over(a.minResistanceDistToCentre, b.minResistanceDistToCentre, n),
    minResistanceDistToBarycentre: over(
      a.minResistanceDistToBarycentre,
      b.minResistanceDistToBarycentre,
      n,
    ),
    maxResistanceDistToPeriphery: over(
      a.maxResistanceDistToPeriphery,
      b.maxResistanceDistToPeriphery,
      n,
    ),
    componentFraction: over(a.componentFraction, b.componentFraction, n),
    atomFraction: over(a.atomFraction, b.atomFraction, n),
  };
}

function over(a: number | null, b: number | null, n: number): number | null {
  return a === null || b === null ? null : (a + b) / n;
}
