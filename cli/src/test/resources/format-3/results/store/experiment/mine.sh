cat requests.jsonl
