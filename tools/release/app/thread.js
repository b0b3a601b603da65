import { serve } from "@evenhand/worker/thread";
import { probe } from "./probe.js";

serve({ probe });
