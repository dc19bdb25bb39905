import { save } from '../../views/export/save.ts';
import { FileButton } from '../../widgets/FileButton.tsx';
import { useFileDrop } from '../../widgets/use-file-drop.ts';
import { TEMPLATES } from './templates.ts';

/** Takes files by choosing, by dropping anywhere on the screen, or by pasting files or rows. */
export function DropZone({ onFiles }: { onFiles: (files: File[]) => void }) {
  const over = useFileDrop(onFiles);
  const example = () =>
    onFiles(
      [TEMPLATES.places, TEMPLATES.trips, TEMPLATES.outline].map(({ name, text }) => new File([text], name)),
    );
  return (
    <div className="drop-zone" data-over={over}>
      <div className="row">
        <FileButton label="Choose files" primary onFiles={onFiles} />
        <span>or drop them here, or paste rows from a spreadsheet, or</span>
        <button type="button" className="button" onClick={example}>
          Try an example
        </button>
      </div>
      <p className="note">
        Places as CSV, Excel, GeoJSON, KML, KMZ, GPX or Overpass JSON. If you have them, add trips or
        check-ins, an outline map or a problem file of your own scores. A saved city opens here too, and a
        method's predictions go to Results. Travel times go under a city's Walks button. Up to a million rows
        and 100 MB a file. Nothing leaves this browser.
      </p>
      <div className="row templates">
        <span className="note">Templates:</span>
        {Object.values(TEMPLATES).map(({ name, text }) => (
          <button key={name} type="button" className="button quiet small" onClick={() => save(name, text)}>
            {name}
          </button>
        ))}
      </div>
    </div>
  );
}
