// @ts-check
// Every selector that relies on Streamlit's own markup, which any release of it may change.
// A style sheet writes MAIN_BLOCK as `:--main-block`, and views/widgets/styles.py fills it in.
// The page must stay usable when one of these matches nothing.

export const APP = "[data-testid=stApp]";
export const BUTTON_GROUP = "[data-testid=stButtonGroup]";
export const CODE = "[data-testid=stCode]";
export const COLUMN = "[data-testid=stVerticalBlock]";
export const DROP_HINT = "[data-testid=stFileUploaderDropzoneInstructions]";
export const DROP_ZONE = "[data-testid=stFileUploaderDropzone]";
export const ELEMENT = "[data-testid=stElementContainer]";
export const FILE_CHIP = "[data-testid=stFileChip]";
export const HEADER = "[data-testid=stHeader]";
export const HTML = "[data-testid=stHtml]";
export const MAIN = "[data-testid=stMain]";
export const MAIN_BLOCK = "[data-testid=stMainBlockContainer]";
export const MAIN_MENU = "[data-testid=stMainMenu]";
export const POPOVER = "[data-testid=stPopoverBody]";
export const ROW = "[data-testid=stHorizontalBlock]";
export const SIDEBAR = "[data-testid=stSidebar]";
export const SIDEBAR_CONTENT = "[data-testid=stSidebarUserContent]";
export const SIDEBAR_HEADER = "[data-testid=stSidebarHeader]";
export const SIDEBAR_LINKS = "[data-testid=stSidebarNav]";
export const SIDEBAR_OPENER = "[data-testid=stExpandSidebarButton]";
export const SLIDER = "[data-testid=stSlider]";
export const STATUS = "[data-testid=stStatusWidget]";
export const TABLE = "[data-testid=stDataFrame]";
export const TOOLBAR = "[data-testid=stToolbar]";
export const TOP_LINKS = "[data-testid=stTopNav]";

export const CONNECTION = "[data-test-connection-state]";
export const CONNECTED = "[data-test-connection-state=CONNECTED]";
export const FRESH = "[data-stale=false]";
export const STALE = "[data-stale=true]";

/** The element that has the app's font and colours. */
export const appRoot = () => document.querySelector(APP) ?? document.body;
