-- Of every 20 requests, one publishes a new manifest, one validates, and the rest resolve.
-- Arguments: a file of stored UMIDs, and a file of new manifests. The token is in UM_TOKEN.
local reads, publishes, validations = {}, {}, {}
local sent = 0

function init(args)
  local json = { ["Content-Type"] = "application/ld+json" }
  local signed_in = { ["Content-Type"] = "application/ld+json", Authorization = "Bearer " .. os.getenv("UM_TOKEN") }
  for umid in io.lines(args[1]) do
    reads[#reads + 1] = wrk.format("GET", "/" .. umid)
  end
  for manifest in io.lines(args[2]) do
    publishes[#publishes + 1] = wrk.format("POST", "/api/v1/manifests", signed_in, manifest)
    if #validations < 1000 then
      validations[#validations + 1] = wrk.format("POST", "/api/v1/validate", json, manifest)
    end
  end
end

function request()
  sent = sent + 1
  if sent % 20 == 0 then
    -- A repeat would be cheaper than a new manifest, so running out must fail the run.
    return publishes[sent / 20] or wrk.format("GET", "/out/of/manifests")
  elseif sent % 20 == 10 then
    return validations[math.random(#validations)]
  end
  return reads[math.random(#reads)]
end
