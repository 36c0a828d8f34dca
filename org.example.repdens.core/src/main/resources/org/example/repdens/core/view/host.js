// Starts a page with its data: those embedded in the file, or else those that KNIME serves as initialData.

const HOST_PATIENCE_MS = 30000;

/** Shows the page. `build` takes the data and returns what draws the plots, now and whenever the width changes. */
async function startPage(build) {
  const waiting = notice("Loading…");
  try {
    const embedded = byId("data").textContent;
    const data = embedded ? JSON.parse(embedded) : await dataFromKnime();
    data.warnings.forEach(notice);
    const main = document.querySelector("main");
    main.hidden = false;
    const draw = build(data);
    document.title = byId("title").textContent;
    draw();
    let width = main.clientWidth;
    new ResizeObserver(() => {
      if (width !== main.clientWidth) {
        width = main.clientWidth;
        requestAnimationFrame(draw);
      }
    }).observe(main);
    document.body.dataset.state = "ready";
  } catch (error) {
    document.querySelector("main").hidden = true;
    notice(`This view cannot be shown. ${error.message}`);
    document.body.dataset.state = "failed";
  } finally {
    waiting.remove();
  }
}

function notice(text) {
  return byId("notices").appendChild(element("p", {class: "notice"}, text));
}

async function dataFromKnime() {
  if (window.parent === window) {
    throw new Error("It holds no data. Open it from its node in KNIME.");
  }
  const config = await askKnime("getConfig", []);
  const {extensionType, nodeId, projectId, workflowId} = config;
  let answer = config.initialData ?? await askKnime("callNodeDataService",
    [{serviceType: "initial_data", dataServiceRequest: "", extensionType, nodeId, projectId, workflowId}]);
  // The data lie under one or two levels of "result", each of which may be JSON text.
  for (;;) {
    answer = typeof answer === "string" ? JSON.parse(answer) : answer;
    if (answer?.warnings) {
      return answer;
    }
    if (!answer?.result) {
      throw new Error((answer?.userError ?? answer?.internalError)?.message ?? "Execute the node first.");
    }
    (answer.warningMessages ?? []).forEach(notice);
    answer = answer.result;
  }
}

function askKnime(method, params) {
  const requestId = `repdens-${method}-${Math.random()}`;
  return new Promise((resolve, reject) => {
    // A late answer is still welcome: large data take their time.
    let slow = null;
    const timer = setTimeout(() => {
      slow = notice("KNIME has not sent the data yet. If nothing comes, close this view and open it again.");
    }, HOST_PATIENCE_MS);
    const listener = ({source, data}) => {
      if (source === window.parent && data?.type === "UIExtensionResponse" && data.requestId === requestId) {
        clearTimeout(timer);
        slow?.remove();
        window.removeEventListener("message", listener);
        if (data.payload) {
          resolve(data.payload);
        } else {
          reject(new Error("KNIME sent no data. Execute the node first."));
        }
      }
    };
    window.addEventListener("message", listener);
    window.parent.postMessage({type: "UIExtensionRequest", requestId, payload: {method, params}}, "*");
  });
}
