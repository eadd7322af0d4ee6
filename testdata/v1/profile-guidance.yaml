profile: guided
extends: york
fields:
  sponsor: {label: Sponsor, path: 'note[@type="sponsorship"]', constant: Friends of the Harbour}
guidance:
  sponsor: Who paid for the scan.
  name.dates: Years only.
  title:
