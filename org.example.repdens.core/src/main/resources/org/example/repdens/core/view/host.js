// Gets a page its data: those embedded in the file, or else those that KNIME serves, at the start and on request.

const HOST_PATIENCE_MS = 30000;

/**
 * Shows the page. `build` takes the data and a function to ask for more, and returns what draws the plots, now and
 * whenever the width or the window's height changes.
 */
async function startPage(build) {
  const waiting = notice("Loading…");
  try {
    const embedded = byId("data").textContent;
    const config = embedded ? null : await knimeConfig();
    const data = embedded ? JSON.parse(embedded)
      : unwrap(config.initialData ?? await callService(config, "initial_data", ""));
    if (data.failure) {
      throw new Error(data.failure);
    }
    data.warnings.forEach(notice);
    const main = document.querySelector("main");
    main.hidden = false;
    document.title = data.title;
    byId("title").textContent = data.title;
    const draw = await build(data, asker(data, config));
    await draw();
    const measure = () => `${main.clientWidth} ${window.innerHeight}`;
    let size = measure();
    const follow = () => {
      if (size !== measure()) {
        size = measure();
        requestAnimationFrame(draw);
      }
    };
    new ResizeObserver(follow).observe(main);
    window.addEventListener("resize", follow);
    window.addEventListener("beforeprint", () =>
      document.querySelectorAll("details").forEach(part => part.setAttribute("open", "")));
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

/** Gives a function that hands the answers to some requests on to `show`, unless later ones have overtaken them. */
function asker({answers}, config) {
  const main = document.querySelector("main");
  let latest = 0;
  let failure = null;
  const fetched = async (request, id) => {
    answers[request] ??= unwrap(await callService(config, "data",
      JSON.stringify({jsonrpc: "2.0", method: "answer", params: [request], id})));
    if (answers[request].failure) {
      throw new Error(answers[request].failure);
    }
    return answers[request];
  };
  return async (requests, show) => {
    const id = ++latest;
    main.setAttribute("aria-busy", true);
    try {
      const found = await Promise.all(requests.map(request => fetched(request, id)));
      if (id === latest) {
        failure?.remove();
        show(...found);
      }
    } catch (error) {
      failure?.remove();
      failure = notice(`The page still shows what was chosen before. ${error.message}`);
    } finally {
      main.setAttribute("aria-busy", id !== latest && main.getAttribute("aria-busy"));
    }
  };
}

function knimeConfig() {
  if (window.parent === window) {
    throw new Error("It holds no data. Open it from its node in KNIME.");
  }
  return askKnime("getConfig", []);
}

function callService({extensionType, nodeId, projectId, workflowId}, serviceType, dataServiceRequest) {
  return askKnime("callNodeDataService",
    [{serviceType, dataServiceRequest, extensionType, nodeId, projectId, workflowId}]);
}

/** The core's data lie under some levels of "result", each of which may be JSON text. */
function unwrap(wrapped) {
  const answer = typeof wrapped === "string" ? JSON.parse(wrapped) : wrapped;
  if (answer?.warnings || answer?.figures || answer?.estimates || answer?.failure) {
    return answer;
  }
  if (!answer?.result) {
    throw new Error((answer?.userError ?? answer?.internalError ?? answer?.error)?.message
      ?? "Execute the node first.");
  }
  (answer.warningMessages ?? []).forEach(notice);
  return unwrap(answer.result);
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
