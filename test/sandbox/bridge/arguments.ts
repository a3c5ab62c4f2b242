import { type CellError, type Value, isError } from "../grid/cells";
import { unsupported } from "./errors";
import { runtime } from "./runtime";
import { type ParameterMetadata, metadata } from "./metadata";

/** A range or an array as rows, in which null is an empty cell; or one value; or null when left out. */
export type Argument = Value | Value[][];

/** With rich data, errors and other data types reach a function as plain objects. */
export const sendsRichData = () =>
  Boolean(metadata.allowCustomDataForDataTypeAny) && runtime.host.functionsApi === "1.4";

/** The error that a formula shows without its function being called, if there is one. */
export function findRefusal(parameter: ParameterMetadata, argument: Argument): CellError | undefined {
  const values = [argument].flat(2);
  if (parameter.dimensionality !== "matrix" && values.length > 1)
    return { error: "#VALUE!", message: `The sandbox takes one value for ${parameter.name}, not a range.` };
  const takesErrors = metadata.allowErrorForDataTypeAny && (parameter.type ?? "any") === "any";
  return takesErrors ? undefined : values.find(isError);
}

function encodeValue({ type = "any" }: ParameterMetadata, value: Value): unknown {
  if (type === "string")
    return typeof value === "boolean" ? String(value).toUpperCase() : String(value ?? "");
  if (type !== "any") unsupported(`parameters of type ${type}`);
  if (typeof value === "object" && value !== null && sendsRichData()) {
    const data = isError(value) ? { type: "Error", basicType: "Error", basicValue: value.error } : value;
    return { value: JSON.stringify(data) };
  }
  if (isError(value)) return { type: "CustomFunctionError", code: value.error };
  return value ?? (runtime.host.emptyCell === "zero" ? 0 : null);
}

/** An argument as the host sends it to office.js. */
export function encodeArgument(parameter: ParameterMetadata, argument: Argument): unknown {
  if (argument === null) return null;
  const rows = Array.isArray(argument) ? argument : [[argument]];
  const encoded = rows.map((row) => row.map((value) => encodeValue(parameter, value)));
  return parameter.dimensionality === "matrix" ? encoded : encoded[0][0];
}
