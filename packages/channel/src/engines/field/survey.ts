// A map's error is held to a share of the sum of its terms' magnitudes. With a pattern or polarisation that sum can be far
// under what a flat antenna would get, and change across a tile, so it is estimated before the tile is summed.
import { distanceTo, patternAt, portCouplings } from "../../propagation/hop.js";
import type { Source } from "../../propagation/source.js";
import type { Block, BlockTree } from "./blocks.js";
import type { Receiver } from "./receiver.js";
import { shadeWithin, type Shade } from "./shade.js";
import { gapBetween, type Tile } from "./tiles.js";
import { ceilingOf, viewOf, type Samples } from "./view.js";

/** What is known of the sum of the terms' magnitudes across a tile. */
export interface Survey {
  /** Its least, as a share of a flat, matched antenna's. */
  readonly level: number;
  /** Whether it varies little enough that rounding errors from the strong points do not swamp the weak ones. */
  readonly isEven: boolean;
  /** Whether it is near enough to the ceilings of the blocks' views, which the kernel takes a horn relative to. */
  readonly isResolved: boolean;
  /** The blocks that it may come from. */
  readonly blocks: readonly Block[];
}

/** That of a flat antenna with scalar fields. */
export const FLAT_SURVEY: Survey = { level: 1, isEven: true, isResolved: true, blocks: [] };

const MAX_RANGE = 4;

// Under this share of its ceiling, f32 loses the digits of a horn's amplitude.
const LEAST_SHARE = 1e-4;

// A block with this share of the strongest one's amplitude needs no closer look.
const NEGLIGIBLE = 1e-6;

// In radians: the largest radius of a block that counts as one cell at its centre of mass.
const MAX_BLOCK_ANGLE = 0.15;

const [couplings, atMiddle] = [new Float64Array(4), new Float64Array(4)];

// The least of the pattern across the samples, and the least and most of the pattern times the match of polarisations.
function rangesOf(sources: readonly Source[], { mass, secondMass, massY: y, massZ: z }: Block): number[] {
  const middle = sources[sources.length >> 1];
  portCouplings(middle, y, z, distanceTo(middle, y, z), atMiddle);
  const [least, most] = [
    [Infinity, Infinity, Infinity],
    [0, 0, 0],
  ];
  const count = (k: number, value: number): void => {
    least[k] = Math.min(least[k], value);
    most[k] = Math.max(most[k], value);
  };
  for (const source of sources) {
    const amplitude = patternAt(source, y, z);
    count(2, amplitude);
    portCouplings(source, y, z, distanceTo(source, y, z), couplings);
    for (let port = 0; port < 2; port++) {
      const [re, im] = [couplings[2 * port], couplings[2 * port + 1]];
      count(port, amplitude * Math.sqrt(re * re + im * im));
      // A change of sign hides a null between the samples.
      if (re * atMiddle[2 * port] + im * atMiddle[2 * port + 1] < 0) least[port] = 0;
    }
  }
  const share = secondMass / mass;
  return [least[2], least[0] * (1 - share) + least[1] * share, most[0] * (1 - share) + most[1] * share];
}

export function surveyOf(tree: BlockTree, walls: Shade, tile: Tile, samples: Samples, receiver: Receiver): Survey {
  const { sources } = samples;
  const { pattern, panel, swing, isSmooth } = receiver;
  const maxAngle = isSmooth ? Math.min(MAX_BLOCK_ANGLE, pattern.beamWidth / 2) : MAX_BLOCK_ANGLE;
  // At each sample. `least` leaves out what the edge of a shadow may hide.
  const sums = sources.map(() => ({ flat: 0, ceiling: 0, leastBeam: 0, least: 0, most: 0 }));
  const blocks: Block[] = [];
  let strongest = 0;
  const look = (block: Block, outer: Shade): { block: Block; shade: Shade; gap: number; ceiling: number } => {
    const gap = gapBetween(tile, block, panel.pose) - swing;
    const ceiling = ceilingOf(receiver, viewOf(samples, tile, block, gap, swing));
    return { block, shade: shadeWithin(outer, tile, block, receiver), gap, ceiling };
  };
  const visit = ({ block, shade, gap, ceiling }: ReturnType<typeof look>): void => {
    if (shade.gain === 0) return;
    const bound = ceiling * shade.gain * block.mass;
    // A beam's skirt is steeper the further down it is.
    const angle = block.radius / Math.max(gap, tile.radius / 4);
    const isWide = angle * Math.sqrt(1 - Math.log(ceiling)) > maxAngle;
    const isCut = shade.edges.length > 0 && block.radius > tree.root.radius / 15;
    if (!block.isPatch && bound > NEGLIGIBLE * strongest && (isWide || isCut)) {
      const parts = tree.partsOf(block).map((part) => look(part, shade));
      return parts.sort((a, b) => b.ceiling - a.ceiling).forEach(visit);
    }
    if (ceiling > 0) blocks.push(block);
    const [leastBeam, least, most] = rangesOf(sources, block);
    const through = shade.edges.reduce((gain, { amplitude }) => gain * amplitude, 1);
    strongest = Math.max(strongest, shade.gain * block.mass * least * through);
    sources.forEach((source, k) => {
      const distance = Math.max(distanceTo(source, block.massY, block.massZ), block.radius);
      const weight = shade.gain * block.mass * Math.exp(-(panel.q + 1) * Math.log(distance));
      const sum = sums[k];
      sum.flat += weight;
      sum.ceiling += weight * ceiling;
      sum.leastBeam += weight * leastBeam;
      sum.least += weight * least * through;
      sum.most += weight * most;
    });
  };
  visit(look(tree.root, walls));
  return {
    level: Math.min(...sums.map(({ least, flat }) => least / flat)) || 0,
    isEven: sums.every(({ least, most }) => most < MAX_RANGE * least),
    isResolved: !pattern.endsAt90 || sums.every(({ leastBeam, ceiling }) => leastBeam > LEAST_SHARE * ceiling),
    blocks,
  };
}
