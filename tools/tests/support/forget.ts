/** Test files share a process. A law that one of them wrote must not be suggested as a hint in the next. */

import { recent } from "../../../laws/kit/checks/law.ts";

recent.splice(0);
