const ROW = "--set=bs.antennas=1 --set=surface.bits=null --set=surface.elements=[1,9] --set=direct=null";
const MAP = "map s.yaml --kind coverage --x 1..2:2 --y 0..1:2 --z 0 --target 10dB --threads 1";

// In order, as `merge` needs its part. `init`, `paper` and `slurm` print no JSON.
export const PRINTS = [
  "snr s.yaml --kernel float64",
  `snr s.yaml ${ROW}`,
  `size s.yaml ${ROW} --target 10dB`,
  "size s.yaml --target 200dB",
  `place s.yaml ${ROW} --set=bs.position.x=1 --set=user.position.x=1.2 --y -8..8 --clearance 0.5m`,
  "sweep s.yaml --vary surface.bits=1,2 --only exact,closedForm --out sweep.csv",
  "map s.yaml --kind beam --x 1..2:2",
  `${MAP} --out map.csv`,
  `${MAP} --shard 0/1 --out part`,
  "merge part --out merged.csv",
  "band s.yaml --frequencies 2..4GHz:3",
  "export s.yaml --out states.csv --unit state",
  "explore s.yaml --out page.html",
  `report s.yaml ${ROW} --out report`,
];
