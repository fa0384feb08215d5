#!/bin/sh
# Runs $LEAN_CHROMIUM without the hidden pages that it loads for each window's address bar, and without a spare
# renderer. No test uses them, and they take half of the time that it needs to start and to open a page.
unused=WebUIOmniboxPopup,WebUIOmniboxAimPopup,SpareRendererForSitePerProcess

# Chromium reads only the last --disable-features, so these are added to Playwright's list.
for argument; do
  shift
  case $argument in --disable-features=*) argument="$argument,$unused" ;; esac
  set -- "$@" "$argument"
done
exec "$LEAN_CHROMIUM" "$@"
