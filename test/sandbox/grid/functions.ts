/** Teaches Univer the add-in's functions, from the metadata that Excel would read. */
import {
  ArrayValueObject,
  BaseFunction,
  type BaseReferenceObject,
  type BaseValueObject,
  BooleanValueObject,
  ErrorValueObject,
  FunctionType,
  IDescriptionService,
  IFunctionService,
  NumberValueObject,
  StringValueObject,
} from "@univerjs/preset-sheets-core";
import { boxAt } from "../address";
import type { Argument } from "../bridge/arguments";
import type { Answer } from "../bridge/dispatcher";
import { type FunctionMetadata, NAMESPACE, metadata } from "../bridge/metadata";
import { BUSY, type Value, isError } from "./cells";
import { answerFor } from "./function-calls";
import { type Area, addressOf } from "./sheets";
import { services, workbook } from "./univer";

type Operand = BaseValueObject | BaseReferenceObject;

function toValue(object: BaseValueObject | null | undefined | void): Value {
  if (!object || object.isNull()) return null;
  return object.isError() ? { error: String(object.getValue()) } : object.getValue();
}

function toArgument(operand: Operand): Argument {
  if (operand.isReferenceObject())
    return toArgument((operand as BaseReferenceObject).toArrayValueObject(false));
  if (operand.isArray()) return (operand as ArrayValueObject).getArrayValue().map((row) => row.map(toValue));
  return toValue(operand as BaseValueObject);
}

/** A computed argument has no address. */
function addressOfOperand(operand: Operand): string {
  if (!operand.isReferenceObject()) return "";
  const reference = operand as BaseReferenceObject;
  const sheet = workbook().getSheetBySheetId(reference.getSheetId());
  return sheet ? addressOf({ sheet, box: reference.getRangePosition() }) : "";
}

/** Univer's own factory would read text such as "12" or "TRUE" as a number or a Boolean. */
function toObject(answer: Answer): BaseValueObject {
  if (Array.isArray(answer))
    return ArrayValueObject.create({
      calculateValueList: answer.map((row) => row.map(toObject)),
      rowCount: answer.length,
      columnCount: answer[0].length,
      unitId: "",
      sheetId: "",
      row: -1,
      column: -1,
    });
  if (isError(answer)) return ErrorValueObject.create(answer.error as never);
  if (typeof answer === "string") return StringValueObject.create(answer);
  if (typeof answer === "boolean") return BooleanValueObject.create(answer);
  return NumberValueObject.create(answer ?? 0);
}

class AddinFunction extends BaseFunction {
  override needsReferenceObject = true;

  constructor(private readonly declared: FunctionMetadata) {
    super(`${NAMESPACE}.${declared.name}`);
    this.minParams = declared.parameters.filter((parameter) => !parameter.optional).length;
    this.maxParams = declared.parameters.length;
  }

  override calculate(...operands: Operand[]): BaseValueObject {
    const args = operands.map(toArgument);
    if (args.flat(2).some((value) => isError(value) && value.error === BUSY))
      return toObject({ error: BUSY });
    const cell: Area = {
      sheet: workbook().getSheetBySheetId(this.subUnitId!)!,
      box: boxAt(this.row, this.column),
    };
    const answer = answerFor(cell, {
      name: this.declared.name,
      args,
      address: addressOf(cell),
      parameterAddresses: operands.map(addressOfOperand),
    });
    return toObject(answer === undefined ? { error: BUSY } : answer);
  }
}

/** What Univer offers while a formula is typed. */
function describe({ name, description = "", parameters }: FunctionMetadata) {
  return {
    functionName: `${NAMESPACE}.${name}`,
    functionType: FunctionType.User,
    description,
    abstract: description,
    functionParameter: parameters.map((parameter) => ({
      name: parameter.name,
      detail: parameter.description ?? "",
      example: parameter.name,
      require: parameter.optional ? 0 : 1,
      repeat: 0,
    })),
  };
}

export function registerFunctions(): void {
  const { functions } = metadata;
  services.get(IFunctionService).registerExecutors(...functions.map((one) => new AddinFunction(one)));
  services.get(IDescriptionService).registerDescriptions(functions.map(describe));
}
