import '@cortexui/components/styles.css';

// Each scene is a chunk of its own, so that no peer's code runs on another's page.
const scenes = import.meta.glob('./*.jsx');
window.scene = scenes[`./${new URLSearchParams(location.search).get('scene')}.jsx`]();
