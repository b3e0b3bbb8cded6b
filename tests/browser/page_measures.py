"""How a page lies in the browser's window, with its folds as they are."""

MEASURE = """() => {
  const box = element => element.getBoundingClientRect();
  const span = parts =>
    Math.max(...parts.map(each => box(each).bottom)) - Math.min(...parts.map(each => box(each).top));
  const examples = [...document.querySelectorAll("section.worked-example")];
  const inOneView = example => span(
    [example.querySelector("[type=range]") ?? example.querySelector("input, select"),
     example.querySelector(".hb-figure svg"), example.querySelector(".hb-values")].filter(Boolean)
  ) <= innerHeight - 48;  // The bar at the top of the page hides that much.
  const pixels = text =>
    parseFloat(getComputedStyle(text).fontSize) * Math.hypot(text.getScreenCTM().a, text.getScreenCTM().b);
  const small = figure => [...figure.querySelectorAll("svg text")].some(text => pixels(text) < 9);
  const figures = [...document.querySelectorAll("article figure")].filter(each => each.checkVisibility());
  const named = figure => figure.closest("[id]").id;
  return {
    screens: Math.round(10 * document.documentElement.scrollHeight / innerHeight) / 10,
    width: document.documentElement.scrollWidth,
    examples: examples.length,
    notInOneView: examples.filter(each => !inOneView(each)).map(each => each.id),
    teachingFigures: figures.filter(each => !each.closest(".worked-example")).length,
    withSmallText: figures.filter(small).map(named),
    scrollingFigures: figures.filter(each => each.querySelector(".hb-picture[style]")).map(named),
  };
}"""
