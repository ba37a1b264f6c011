/** A thread that searches the pearl's laws, beside the main one. */

import { parentPort, workerData } from "node:worker_threads";
import { pearl } from "../../../laws/pearl.ts";
import { searchShare } from "./share.ts";

parentPort?.postMessage(searchShare(pearl, workerData.taken, workerData.options));
