#!/bin/sh
# Runs $LEAN_CHROMIUM without the hidden pages that it loads for each window's address bar, and without a spare
# renderer. No test uses them, and they take half of the time that it needs to start and to open a page.
unused=WebUIOmniboxPopup,WebUIOmniboxAimPopup,SpareRendererForSitePerProcess

# Debian's headless shell starts in a third of the time again. It has no windows and no WebMCP.
shell=/usr/lib/chromium/chromium-headless-shell
case " $* " in
  *WebMCP*) ;;
  *' --headless'*) [ "$LEAN_CHROMIUM" = /usr/bin/chromium ] && [ -x $shell ] && exec $shell "$@" ;;
esac

# Chromium reads only the last --disable-features, so these are added to Playwright's list.
for argument; do
  shift
  case $argument in --disable-features=*) argument="$argument,$unused" ;; esac
  set -- "$@" "$argument"
done
exec "$LEAN_CHROMIUM" "$@"
