import { createContext, useContext, useSyncExternalStore } from "react";
import type { ChoiceState, ChoiceStore } from "./choice-store";

export const ChoiceContext = createContext<ChoiceStore>(null as never);

export function useChoice(): [ChoiceState, ChoiceStore] {
  const store = useContext(ChoiceContext);
  return [useSyncExternalStore(store.subscribe, store.get), store];
}
