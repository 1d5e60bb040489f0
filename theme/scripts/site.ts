// The one script that every page loads. Search, the compilers and the editor are loaded on first use.

import { setUpArrowKeys } from "./page/arrow-keys.ts";
import { setUpDiagrams } from "./page/diagrams.ts";
import { setUpListings } from "./page/listings.ts";
import { followMovedFragments } from "./page/moved-fragments.ts";
import { setUpPrinting } from "./page/printing.ts";
import { setUpScheme } from "./page/scheme.ts";
import { setUpSidebar } from "./page/sidebar.ts";
import { setUpTabs } from "./page/tabs.ts";
import { setUpSearch } from "./search/dialog.ts";

setUpScheme();
setUpSidebar();
setUpArrowKeys();
setUpSearch();
setUpListings();
setUpTabs();
setUpDiagrams();
setUpPrinting();
followMovedFragments();
document.addEventListener("proofbook:updated", setUpListings);
