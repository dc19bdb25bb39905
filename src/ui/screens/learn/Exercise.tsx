import { Printer } from 'lucide-react';
import { writeDesign } from '../../../teaching/own/link-text.ts';
import { Link } from '../../views/workspace/Link.tsx';
import { lanes } from '../../state/lanes.ts';
import { update, useFields, useLink } from '../../state/store.ts';
import { useHeld, useJob } from '../../state/use-job.ts';
import { Segments } from '../../widgets/controls.tsx';
import { Waiting } from '../../widgets/Waiting.tsx';
import { writeValues } from '../../../teaching/cell-values.ts';
import { EXAMPLES, valuesOf } from '../../../teaching/examples.ts';
import { SeedField } from './SeedField.tsx';
import { useExample } from './use-example.ts';
import { workOut } from './use-worked-example.ts';
import { Worksheet } from './Worksheet.tsx';
import './worksheet.css';

/** A fresh problem from a seed, or the workbench's example, as a worksheet or as its answer key. */
export function Exercise() {
  const { seed, answers, sheet, assigned, best } = useFields('seed', 'answers', 'assigned', 'sheet', 'best');
  const { id, example } = useExample(useLink((link) => link.example));
  const seeded = sheet ? sheet === 'seed' : id !== 'own';
  const wishes = { pruned: false, best };
  const job = useJob({
    key: ['exercise', seeded ? seed : [id, writeDesign(example), best]],
    async run(signal) {
      if (!seeded) return { worked: await workOut(id, example, wishes, signal) };
      const file = await lanes.quick.run((api) => api.exercises.exerciseOf(seed), signal);
      return {
        seed,
        worked: await workOut('town', { ...EXAMPLES.town, values: valuesOf(file) }, wishes, signal),
      };
    },
  });
  const exercise = useHeld(job.value);
  return (
    <div className="page exercise">
      <div className="row no-print">
        <Segments
          label="Problem"
          value={seeded}
          options={[
            [true, 'A random town'],
            [false, 'The workbench example'],
          ]}
          onChange={(random) => update({ sheet: random ? 'seed' : 'example' })}
        />
        {seeded && (
          <>
            <SeedField />
            <button type="button" className="button" onClick={() => update({ seed: (seed + 1) % 1e9 })}>
              Another
            </button>
          </>
        )}
      </div>
      <div className="row no-print">
        {!assigned && (
          <Segments
            label="Sheet"
            value={answers}
            options={[
              [false, 'Worksheet'],
              [true, 'Answer key'],
            ]}
            onChange={(value) => update({ answers: value })}
          />
        )}
        <button type="button" className="button" onClick={() => print()}>
          <Printer />
          Print
        </button>
        {exercise && (
          <Link
            className="button primary"
            to={{
              view: 'workbench',
              ...(seeded && { example: 'town', scores: writeValues(exercise.worked.values) }),
              edit: false,
              method: 'list-viterbi',
              pruned: false,
              predict: true,
              step: 1,
            }}
          >
            Practise on screen
          </Link>
        )}
      </div>
      {exercise ? (
        <Worksheet {...exercise} answers={answers && !assigned} />
      ) : (
        <Waiting job={job} doing="Making an exercise" />
      )}
    </div>
  );
}
