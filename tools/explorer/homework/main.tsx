/** The page that `lbs mark --page` writes. It has the task as data, and the reader and the checker of the command. */

import type { JSX } from "preact";
import type { Homework } from "../../mark/outcome.ts";
import { fromPortable, type PortableTask } from "../../mark/portable.ts";
import type { Task } from "../../mark/task.ts";
import { Editor } from "../editor/editor.tsx";
import type { TextToCheck } from "../editor/verdicts.ts";
import { embedded, start } from "../page/start.ts";
import { check } from "./check.ts";
import { Guide } from "./guide.tsx";

const HomeworkPage = ({
  title,
  sheet,
  task,
  script,
}: Homework & { script: string }): JSX.Element => (
  <>
    <main class="homework">
      <h1>{title}</h1>
      <Editor
        subject={task}
        script={script}
        storedAs={`lbs homework ${title}`}
        fileName="answer.txt"
        label="Your answer"
        original=""
      >
        <h2>The sheet</h2>
        <pre>{sheet}</pre>
      </Editor>
      <Guide />
    </main>
    <footer>
      Written by <code>lbs mark</code>, which gives the same verdicts. This page sends nothing
      anywhere.
    </footer>
  </>
);

function serve(): void {
  let task: Task | undefined;
  self.onmessage = ({ data }: MessageEvent<TextToCheck<PortableTask>>) => {
    task ??= fromPortable(data.subject);
    self.postMessage(check(task, data.text));
  };
}

// The same script runs the checks in a worker.
if (typeof document === "undefined") serve();
else {
  const homework = embedded<Homework>();
  start(
    <HomeworkPage {...homework} script={document.currentScript?.textContent ?? ""} />,
    homework.title,
  );
}
