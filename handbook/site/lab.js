// Runs a notebook of the book when it first comes to the front in JupyterLab. lab.py calls this with its settings.
function register({ name, code, changed, run }) {
  const listed = (sources) => JSON.stringify(sources.filter((source) => source.trim()));
  const shipped = new Set(Object.values(code).map(listed));
  const seen = new WeakSet();
  let modules;

  async function imported(module) {
    const [shared] = Object.values(modules[module]);
    return (await shared.get())();
  }

  const codeCells = (panel) => panel.content.widgets.filter((cell) => cell.model.type === "code");
  const sources = (cells) => cells.map((cell) => cell.model.sharedModel.getSource());
  const text = (panel) => JSON.stringify(sources(panel.content.widgets));

  async function runAll(panel, NotebookActions, disk) {
    // Unlike the menu's Run All, this leaves the reader at the same place in the chapter.
    await NotebookActions.runCells(panel.content, codeCells(panel), panel.sessionContext);
    // Reading is not editing, so closing the chapter is not to ask about saving it.
    if (!panel.isDisposed && text(panel) === disk.text) panel.content.model.dirty = false;
  }

  async function opened(panel) {
    const { NotebookActions, NotebookPanel } = await imported("@jupyterlab/notebook");
    if (!(panel instanceof NotebookPanel) || seen.has(panel)) return;
    seen.add(panel);
    await panel.context.ready;
    // The text on the disk, unless the reader has typed already. A save in between makes it unknown.
    const disk = { text: panel.content.model.dirty ? null : text(panel) };
    panel.context.saveState.connect(() => {
      if (text(panel) !== disk.text) disk.text = null;
    });
    await panel.sessionContext.ready;
    if (panel.isDisposed) return;
    if (shipped.has(listed(sources(codeCells(panel))))) {
      await runAll(panel, NotebookActions, disk);
    } else if (panel.context.path in code) {
      const { Notification } = await imported("@jupyterlab/apputils");
      const callback = () => NotebookActions.runCells(panel.content, codeCells(panel), panel.sessionContext);
      const offer = Notification.info(`${panel.title.label}: ${changed}`, { autoClose: false, actions: [{ label: run, callback }] });
      panel.disposed.connect(() => Notification.dismiss(offer));
    }
  }

  const plugin = {
    id: `${name}:run-on-opening`,
    autoStart: true,
    activate(app) {
      // Of the tabs that are restored from the last visit, only the one in front runs.
      app.restored.then(() => {
        app.shell.currentChanged.connect(() => opened(app.shell.currentWidget));
        opened(app.shell.currentWidget);
      });
    },
  };

  // JupyterLab loads an extension as a container of Webpack's module federation, which needs only these two functions.
  (window._JUPYTERLAB ??= {})[name] = {
    init(shared) {
      modules = shared;
    },
    get: async () => () => ({ __esModule: true, default: plugin }),
  };
}
