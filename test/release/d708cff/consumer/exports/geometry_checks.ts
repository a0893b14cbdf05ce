export {
  ArgumentError,
  fieldError,
  requireBetween,
  requireFinite,
  requireInteger,
  requireOneOf,
  requireOptions,
  requirePoint,
  requirePositive,
} from "@xlirs/geometry/checks";
