import { makeStyles, Tab, TabList } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { arrowKeys } from "./arrow-keys";

const useStyles = makeStyles({
  list: { flexGrow: 1, minWidth: 0 },
  tab: { flexGrow: 1, maxWidth: "88px", paddingLeft: "2px", paddingRight: "2px" },
});

interface Props<Key extends string> {
  /** Each tab's id is this and its key, for labelling its panel. */
  id: string;
  tabs: { key: Key; title: string }[];
  value: Key;
  onChange(value: Key): void;
}

export function Tabs<Key extends string>({ id, tabs, value, onChange }: Props<Key>): ReactElement {
  const styles = useStyles();
  return (
    <TabList
      className={styles.list}
      size="small"
      aria-label="Views"
      data-tabster={undefined}
      onKeyDown={arrowKeys("tab")}
      selectedValue={value}
      onTabSelect={(_, data) => onChange(data.value as Key)}
    >
      {tabs.map(({ key, title }) => (
        <Tab key={key} id={id + key} className={styles.tab} value={key} tabIndex={key === value ? 0 : -1}>
          {title}
        </Tab>
      ))}
    </TabList>
  );
}
