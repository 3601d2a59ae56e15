// The add-in over a workbook with no grid, for models too large to draw.
import { MemoryBook } from "../host/memoryBook";
import { startHost } from "./startHost";

void startHost(new MemoryBook());
