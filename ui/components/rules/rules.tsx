import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { count } from "../../../src/explain/wording.js";
import { type Suggestion, suggestGroups } from "../../../figure/plan/suggest-groups.js";
import { addGroups, groupWith } from "../../state/groups.js";
import { Menu } from "../controls/menus.js";
import { usePanel } from "../panel-context.js";
import { GroupRow } from "./group-row.js";
import { OrderRow } from "./order-row.js";
import "./rules.css";

const SOURCES: Record<Suggestion["source"], string> = {
  categories: "the annotations",
  layers: "the layer tree",
  names: "the names",
  colors: "the anchors’ colours",
};

function SuggestMenu(): JSX.Element | null {
  const { session, figure, settings } = usePanel();
  const suggestions = useMemo(() => suggestGroups(figure.terms), [figure]);
  const actions = suggestions.flatMap(({ source, groups }) => {
    const fresh = groups.filter(({ members }) => !groupWith(settings, members));
    const text = `${count(fresh.length, "group")} from ${SOURCES[source]}`;
    return fresh.length === 0 ? [] : [{ text, run: () => session.edit((now) => addGroups(now, fresh)) }];
  });
  return suggestions.length > 0 ? <Menu label="Suggest" actions={actions} /> : null;
}

/** `naming` is a group that was just made, whose name is ready to be typed over. */
export function Rules({ naming, onNamed }: { naming: string | null; onNamed: () => void }): JSX.Element {
  const { groups, orders } = usePanel().settings;
  const ordersRef = useRef<HTMLElement>(null);
  const known = useRef(orders.length);
  // A new order comes last, where a long list of groups would hide it.
  useLayoutEffect(() => {
    if (orders.length > known.current) ordersRef.current?.lastElementChild?.scrollIntoView({ block: "nearest" });
    known.current = orders.length;
  }, [orders.length]);
  return (
    <div class="rules">
      <section aria-label="Groups" tabIndex={-1}>
        <header>
          <h2>Groups</h2>
          {groups.length === 0 && <p class="muted truncated">keep labels together</p>}
          <SuggestMenu />
        </header>
        {groups.map((group) => (
          <GroupRow key={group.id} group={group} isNaming={group.id === naming} onNamed={onNamed} />
        ))}
      </section>
      <section ref={ordersRef} aria-label="Orders" tabIndex={-1}>
        <header>
          <h2>Orders</h2>
          {orders.length === 0 && <p class="muted truncated">drag rows into a sequence</p>}
        </header>
        {orders.map((order) => (
          <OrderRow key={order.id} order={order} />
        ))}
      </section>
    </div>
  );
}
