profile: harbour-shared
fields:
  title: {required: true}
  owner: {required: true, shared: true}
