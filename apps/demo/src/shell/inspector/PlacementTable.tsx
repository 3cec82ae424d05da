import type { ReactElement } from "react";
import { type ItemLocation, useToolbarLayout } from "react-swiftui-toolbar";
import "./PlacementTable.css";

const LOCATIONS: Record<ItemLocation, string> = {
  topLeading: "Top, leading",
  topCenter: "Top, centre",
  topTrailing: "Top, trailing",
  bottom: "Bottom bar",
  bottomCenter: "Bottom, centre",
  keyboard: "Keyboard bar",
  accessory: "Accessory bar",
  ornament: "Ornament",
  footer: "Foot row",
  title: "Title",
  subtitle: "Subtitle",
  largeTitle: "Large title",
  largeSubtitle: "Large subtitle",
  more: "More menu",
  hidden: "Hidden",
};

/** Where each control of the frontmost screen is now, and why. */
export function PlacementTable(): ReactElement {
  const controls = useToolbarLayout();
  return (
    <section className="panel">
      <div className="panel-head">
        <h2>Where each control went</h2>
        Live as you resize
      </div>
      <div className="panel-body" role="group" aria-label="Placements" tabIndex={0}>
        {controls.length === 0 ? (
          <p>What is in front has no toolbar items.</p>
        ) : (
          <table className="placements">
            <thead>
              <tr>
                <th>Control</th>
                <th>Placement</th>
                <th>Where</th>
                <th>Why</th>
              </tr>
            </thead>
            <tbody>
              {controls.map(({ key, label, placement, location, explanation }) => (
                <tr key={key}>
                  <th scope="row">{label}</th>
                  <td>
                    <code>{placement}</code>
                  </td>
                  <td>
                    <span key={location} className="placement-location" data-location={location}>
                      {LOCATIONS[location]}
                    </span>
                  </td>
                  <td>{explanation}</td>
                </tr>
              ))}
            </tbody>
          </table>
        )}
      </div>
    </section>
  );
}
