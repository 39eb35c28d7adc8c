// Runs before each file of browser tests.
import {afterAll} from "vitest";
import {closeBrowser} from "./page.js";

afterAll(closeBrowser);
