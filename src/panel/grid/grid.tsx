import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { send } from '../channel';
import type { LoadedTable } from '../loadedTable';
import { ColumnMenu } from '../menu/columnMenu';
import { rescueFocus } from '../useFocusRescue';
import { legible } from '../wording';
import { Header } from './header';
import { asksForMenu, HEADER_ROW, type CellPlace, placeAfter, placeOf, within } from './navigation';
import { Row } from './row';
import { useViewport } from './useViewport';

interface GridProps {
  readonly table: LoadedTable;
  readonly title: string;
  readonly isPreview: boolean;
}

export function Grid({ table, title, isPreview }: GridProps): VNode {
  const { version, overview } = table;
  const viewport = useViewport(table);
  const { ref, active, bounds, scroller, measures } = viewport;
  /** The name is kept too, so that the menu closes if a new version has another column in its place. */
  const [menu, setMenu] = useState<{ column: number; name: string }>();
  const menuColumn = menu && overview.columns.at(menu.column)?.name === menu.name ? menu.column : undefined;
  const actionsOf = (column: number): readonly string[] =>
    isPreview ? [] : (overview.columns.at(column)?.actions ?? []);

  useLayoutEffect(() => {
    if (document.hasFocus() && ref.current?.contains(document.activeElement)) {
      ref.current.querySelector<HTMLElement>('[tabindex="0"]')?.focus({ preventScroll: true });
    } else {
      rescueFocus();
    }
  });

  function press({ row, column }: CellPlace): void {
    if (row !== HEADER_ROW) send({ kind: table.row(row)?.kind === 'heading' ? 'fold' : 'reveal', version, row });
    else if (actionsOf(column).includes('sort'))
      send({ kind: 'gesture', version, gesture: { action: 'sort', column } });
  }

  function openMenu(column: number): void {
    if (actionsOf(column).length > 0) setMenu({ column, name: overview.columns[column].name });
  }

  function onKeyDown(event: KeyboardEvent): void {
    const row = table.row(active.row);
    const place = placeAfter(event, active, bounds, scroller.rowsInPage);
    const isSideways = event.key === 'ArrowLeft' || event.key === 'ArrowRight';
    if (asksForMenu(event) || (event.key === ' ' && active.row === HEADER_ROW)) {
      viewport.reveal(active);
      openMenu(active.column);
    } else if (event.key === 'Enter' || event.key === ' ') {
      press(active);
    } else if (isSideways && row?.kind === 'heading') {
      if (row.isFolded === (event.key === 'ArrowRight')) press(active);
    } else if (place && !(isSideways && overview.layout === 'text')) {
      viewport.reveal(within(place, bounds));
      viewport.activate(within(place, bounds));
    } else {
      return;
    }
    event.preventDefault();
    // The editor would otherwise run its own command for the key too.
    event.stopPropagation();
  }

  function onClick(event: MouseEvent): void {
    const place = placeOf(event, active.column);
    if (!place) return;
    viewport.activate(place);
    const target = event.target instanceof Element ? event.target : undefined;
    if (target?.closest('.menu-button')) openMenu(place.column);
    else if (place.row !== HEADER_ROW || target?.closest('[data-column]')) press(place);
  }

  function onContextMenu(event: MouseEvent): void {
    event.preventDefault();
    const place = placeOf(event, active.column);
    if (!place) return;
    viewport.activate(place);
    openMenu(place.column);
  }

  const headerRows = overview.layout === 'grid' ? 1 : 0;
  return (
    <>
      <div
        ref={ref}
        class={`table layout-${overview.layout}${overview.rowCount === 0 ? ' empty' : ''}`}
        role="grid"
        aria-label={legible(title)}
        aria-readonly
        aria-rowcount={overview.rowCount + headerRows}
        aria-colcount={overview.columns.length + 1}
        style={{
          '--row-height': `${measures.rowHeight}px`,
          '--header-height': `${measures.headerHeight}px`,
          '--gutter-width': `${measures.gutterWidth}px`,
          '--table-width': `${viewport.width}px`,
        }}
        onScroll={scroller.onScroll}
        onKeyDown={onKeyDown}
        onClick={onClick}
        onContextMenu={onContextMenu}
      >
        {overview.layout === 'grid' && (
          <Header
            columns={overview.columns}
            placed={viewport.columns}
            activeColumn={active.row === HEADER_ROW ? active.column : undefined}
            isPreview={isPreview}
          />
        )}
        <div class="rows" role="rowgroup" style={{ height: `${scroller.height}px` }}>
          {viewport.rows.map((row) => (
            <Row
              key={row}
              row={row}
              ariaIndex={row + headerRows + 1}
              content={table.row(row)}
              top={scroller.topOf(row)}
              columns={overview.columns}
              placed={viewport.columns}
              activeColumn={row === active.row ? active.column : undefined}
            />
          ))}
        </div>
      </div>
      {menuColumn !== undefined && !isPreview && (
        <ColumnMenu
          table={table}
          column={menuColumn}
          anchor={() => ref.current?.querySelector(`[data-column="${menuColumn}"] .name`)?.getBoundingClientRect()}
          close={() => setMenu(undefined)}
        />
      )}
    </>
  );
}
