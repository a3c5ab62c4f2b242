import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { useState, type ReactElement, type ReactNode } from "react";
import { number } from "./format";
import { Note, Row } from "./layout";

export interface Column<Item> {
  title: string;
  /** A name is set to the left, and may wrap. Anything else is a figure. */
  isName?: boolean;
  cell(item: Item): ReactNode;
}

interface Props<Item> {
  label: string;
  columns: Column<Item>[];
  items: readonly Item[];
  isCurrent?(item: Item): boolean;
}

const PAGE = 25;

const useStyles = makeStyles({
  scroller: { overflowX: "auto" },
  table: {
    width: "100%",
    borderCollapse: "collapse",
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    fontVariantNumeric: "tabular-nums",
    "& th": {
      fontWeight: tokens.fontWeightSemibold,
      color: tokens.colorNeutralForeground2,
      verticalAlign: "bottom",
    },
    "& th, & td": { padding: "4px", borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
  },
  name: { textAlign: "left", overflowWrap: "anywhere", minWidth: "36px" },
  figure: { textAlign: "right" },
  current: { backgroundColor: tokens.colorBrandBackground2, fontWeight: tokens.fontWeightSemibold },
});

export function DataTable<Item>({ label, columns, items, isCurrent }: Props<Item>): ReactElement {
  const styles = useStyles();
  const [shown, setShown] = useState(PAGE);
  const classOf = ({ isName }: Column<Item>): string => (isName ? styles.name : styles.figure);
  return (
    <>
      <div className={styles.scroller} role="group" aria-label={label} tabIndex={0}>
        <table className={styles.table} aria-label={label}>
          <thead>
            <tr>
              {columns.map((column) => (
                <th key={column.title} scope="col" className={classOf(column)}>
                  {column.title}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {items.slice(0, shown).map((item, k) => (
              <tr key={k} className={mergeClasses(isCurrent?.(item) && styles.current)}>
                {columns.map((column) => (
                  <td key={column.title} className={classOf(column)}>
                    {column.cell(item)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {items.length > shown && (
        <Row>
          <Note>
            {number(shown)} of {number(items.length)}
          </Note>
          <Button size="small" onClick={() => setShown(shown + 4 * PAGE)}>
            Show more
          </Button>
        </Row>
      )}
    </>
  );
}
